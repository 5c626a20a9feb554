#include "ui/window/main_window.h"

#include "ui/controls/controls.h"
#include "ui/export/dialog/dialog.h"
#include "ui/widgets/widgets.h"
#include "ui/window/actions.h"
#include "ui/window/lecture_menu.h"
#include "ui/window/why_panel.h"

#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
#include <QScreen>
#include <QToolTip>

namespace cutcell {
namespace {

constexpr QSize usualSize(1760, 1000);

QString droppedFile(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

/// Groups of actions, with a line between them.
void fillMenu(QMenu& menu, const QList<QList<QAction*>>& groups) {
    for (const QList<QAction*>& group : groups) {
        menu.addSeparator();
        menu.addActions(group);
    }
}

/// The figure has room for one column beside it.
void keepOneOpen(QAction* one, QAction* other) {
    for (const auto& [opened, closed] : {std::pair{one, other}, {other, one}}) {
        QObject::connect(opened, &QAction::triggered, closed, [closed](bool isOpen) {
            if (isOpen && closed->isChecked()) {
                closed->trigger();
            }
        });
    }
}

QList<QAction*> makeUndoActions(QUndoGroup& history, QObject* parent) {
    QAction* const undo = history.createUndoAction(parent, MainWindow::tr("&Undo"));
    QAction* const redo = history.createRedoAction(parent, MainWindow::tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({MainWindow::tr("Ctrl+Shift+Z"), MainWindow::tr("Ctrl+Y")});
    return {undo, redo};
}

} // namespace

MainWindow::MainWindow(const Contents& contents, QSize size) : m_document(contents) {
    keepResidentMemoryFlat();
    routeKeys(*this);
    const QList<QAction*> appearance = setUpAppearance(*this);
    const QSize room = roomForWindow(*screen());
    resize(size.isValid() ? size : usualSize.boundedTo(room));
    if (!size.isValid() && this->size() != usualSize) {
        setWindowState(Qt::WindowMaximized); // the desktop knows best how much room there is
    }
    fitFont();
    setWindowIcon(QIcon(":/icons/cutcell-lab.png"));
    setMinimumSize(800, 500);
    setAcceptDrops(true);

    QWidget* const side = makeSidePanel(m_document, m_solver);
    auto* const figure = new FigureView(m_document, m_solver, m_playback, {.showsNotes = true});
    QWidget* const transport = makeTransportBar(m_document, m_solver, m_playback);
    auto* const why = new WhyPanel(m_document, m_solver, m_playback);
    auto* const editor = new SlideEditor(m_document);
    keepOneOpen(editor->toggleAction, why->toggleAction);
    addStatusOverlay(m_document, m_solver, figure);
    connect(figure, &FigureView::playRequested, &m_slideShow, &SlideShow::next);

    const ViewActions view(m_document, m_solver, *figure);
    const ShareActions share(m_document, m_solver, *this);
    const QList<QAction*> undo = makeUndoActions(m_document.histories(), this);
    const QList<QAction*> viewing = QList{view.grid, view.trueScale, view.resetZoom} + view.others;
    const QList<QAction*> whilePresenting =
        transport->actions() + viewing + view.panels + appearance + undo + why->actions();
    auto* const lecture = new LectureMenu(
        *editor, m_slideShow, m_files,
        [=, this] {
            return new Presentation(
                m_document, m_solver, m_playback, m_slideShow,
                whilePresenting + menuBar()->actions().back()->menu()->actions(), this);
        },
        *this);
    lecture->addAction(share.exportHandout);

    QMenu* const file = menuBar()->addMenu(tr("&File"));
    m_files.addTo(*file);
    fillMenu(*file,
             {{share.exportAnything, share.exportFrames},
              {addAction(tr("&Bring back the last window"), &m_session, &Session::restoreLast),
               addAction(tr("&Quit"), tr("Ctrl+Q"), this, &QWidget::close)}});
    fillMenu(*menuBar()->addMenu(tr("&Edit")), {undo,
                                                {share.copyImage, share.copyCommandLine},
                                                side->actions(),
                                                QList{view.draw} + why->actions()});
    fillMenu(*menuBar()->addMenu(tr("&View")),
             {QList{why->toggleAction} + viewing, view.panels, appearance});
    menuBar()->addMenu(tr("&Play"))->addActions(transport->actions());
    menuBar()->addMenu(lecture);
    addHelpMenu(*menuBar());

    QWidget* const tools =
        makeToolBar(m_document, makeLessonBar(m_document, m_slideShow, m_files),
                    {view.draw, view.grid, view.trueScale, view.resetZoom, why->toggleAction,
                     editor->toggleAction, share.exportAnything, lecture->presentAction});
    QHBoxLayout* const figures = rowOf({figure, why, editor});
    QHBoxLayout* const body =
        rowOf({side, widgetOf(columnOf({widgetOf(figures), insulated(transport)}, 0))});
    figures->setSpacing(0);
    body->setSpacing(0);
    setCentralWidget(widgetOf(columnOf({tools, widgetOf(body)}, 0)));
    why->open(false);
    figure->setFocus();
}

// The widgets refer to the members, so they must go first.
MainWindow::~MainWindow() {
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    auto* const exporter = findChild<ExportDialog*>();
    event->setAccepted(m_files.mayDropWork() && (exporter == nullptr || exporter->mayStopExport()));
    if (event->isAccepted()) {
        m_session.end();
    }
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == textScaleChange()) {
        fitFont();
    }
    return QMainWindow::event(event);
}

/// The dialogs take this window's font.
void MainWindow::fitFont() {
    if (const QFont fitting = fontThatFits(size().boundedTo(screen()->size()));
        fitting != QApplication::font()) {
        QApplication::setFont(fitting);
        QToolTip::setFont(fitting);
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!droppedFile(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question about unsaved work does not hold up the program that dropped it.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event)] { m_files.open(path); });
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace cutcell
