#include "ui/window/actions.h"

#include "ui/widgets/widgets.h"

#include <QApplication>
#include <QDialog>
#include <QMessageBox>
#include <QTreeWidget>

namespace cutcell {
namespace {

void addKeyGroup(QTreeWidget& tree, const QString& title, const QList<QStringList>& keys) {
    auto* const group = new QTreeWidgetItem(&tree, {title});
    QFont bold = tree.font();
    bold.setBold(true);
    group->setFont(0, bold);
    for (const QStringList& key : keys) {
        new QTreeWidgetItem(group, key);
    }
}

void showKeys(const QMenuBar& menus) {
    auto* const tree = new QTreeWidget;
    tree->setAccessibleName(Text::tr("Keys"));
    tree->setColumnCount(2);
    tree->setHeaderHidden(true);
    addKeyGroup(*tree, Text::tr("While presenting"),
                {{Text::tr("→ ↓ PgDown Enter"), Text::tr("Next slide, or play it")},
                 {Text::tr("← ↑ PgUp"), Text::tr("Previous slide")},
                 {Text::tr("Shift+→, Shift+←"), Text::tr("One time step")},
                 {Text::tr(". or B"), Text::tr("Blank the screen")},
                 {Text::tr("Esc"), Text::tr("Leave full screen")}});
    for (const QAction* const menu : menus.actions()) {
        QList<QStringList> keys;
        for (const QAction* const action : menu->menu()->actions()) {
            if (action->isVisible() && !action->shortcut().isEmpty()) {
                keys.append({action->shortcut().toString(QKeySequence::NativeText),
                             action->text().remove('&')});
            }
        }
        addKeyGroup(*tree, menu->text().remove('&'), keys);
    }
    addKeyGroup(
        *tree, Text::tr("Sliders"),
        {{Text::tr("Up, Down"), Text::tr("Move it; Left and Right too, once reached by Tab")},
         {Text::tr("Double click, Del"), Text::tr("Reset it")}});
    addKeyGroup(*tree, Text::tr("Mouse in the figure"),
                {{Text::tr("Click"), Text::tr("Select a run in the table, or a cell near the cut")},
                 {Text::tr("Wheel, Shift+wheel"), Text::tr("Zoom x, zoom u")},
                 {Text::tr("Drag"), Text::tr("Pan; on the dashed line, move the cut")},
                 {Text::tr("Double click"), Text::tr("Reset the zoom")}});
    tree->expandAll();
    tree->resizeColumnToContents(0);
    tree->setColumnWidth(0, tree->columnWidth(0) + tree->indentation());

    auto* const dialog = new QDialog(QApplication::activeWindow());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Text::tr("Keys"));
    dialog->setLayout(columnOf({tree}));
    resizeToFit(*dialog, {48, 47});
    dialog->open();
}

void showAbout(QWidget* window) {
    QMessageBox::about(
        window, Text::tr("About Cut Cell Lab"),
        Text::tr(
            "<h3>Cut Cell Lab %1</h3><p>The small cell problem, and its cures.</p>"
            "<p>It teaches the paper <i>Monotonicity considerations for stabilized DG cut "
            "cell schemes for the unsteady "
            "advection equation</i> by Florian Streitbürger, Christian Engwer, Sandra May and "
            "Andreas Nüßing.</p>"
            "<p>Built with Qt, QCustomPlot, Eigen, muParser, md4c, libpng and libdeflate, and set "
            "in Inter, STIX and DejaVu. QCustomPlot is under "
            "the GNU GPL, version 3 or later, which binds whoever passes this program on.</p>")
            .arg(CUTCELL_VERSION));
}

} // namespace

QMenu* addHelpMenu(QMenuBar& menus) {
    QMenu* const help = menus.addMenu(Text::tr("&Help"));
    help->addAction(Text::tr("&Manual"), Qt::Key_F1, &menus,
                    [&menus] { showManual(menus.window()); });
    help->addAction(Text::tr("&Keys"), Qt::Key_Question, &menus, [&menus] { showKeys(menus); });
    help->addAction(Text::tr("&About Cut Cell Lab"), &menus,
                    [&menus] { showAbout(menus.window()); });
    return help;
}

} // namespace cutcell
