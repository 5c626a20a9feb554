#include "ui/window/main_window.h"

#include "ui/controls/side_panel.h"
#include "ui/controls/widgets.h"
#include "ui/lecture/lecture_menu.h"
#include "ui/playback/transport_bar.h"
#include "ui/view/figure_view.h"
#include "ui/view/status_overlay.h"
#include "ui/window/appearance_actions.h"
#include "ui/window/help_menu.h"
#include "ui/window/share_actions.h"
#include "ui/window/view_actions.h"
#include "ui/window/why_panel.h"

#include <QDropEvent>
#include <QMimeData>
#include <QScreen>
#include <QToolBar>

namespace cutcell {
namespace {

constexpr QSize usualSize(1760, 1000);
constexpr int roomyWidth = 1500; // from here on the Why panel does not crowd the figure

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

QList<QAction*> makeUndoActions(QUndoStack& history, QObject* parent) {
    QAction* const undo = history.createUndoAction(parent, MainWindow::tr("&Undo"));
    QAction* const redo = history.createRedoAction(parent, MainWindow::tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({MainWindow::tr("Ctrl+Shift+Z"), MainWindow::tr("Ctrl+Y")});
    return {undo, redo};
}

QToolBar* makeToolBar(QWidget* lessons, const QList<QAction*>& actions) {
    auto* const bar = new QToolBar(MainWindow::tr("Tools"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->addWidget(widgetOf(rowOf({lessons, nullptr})));
    bar->widgetForAction(bar->actions().front())
        ->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    for (QAction* const action : actions) {
        bar->addWidget(buttonFor(action));
    }
    bar->layout()->setSpacing(4);
    bar->setContentsMargins(8, 0, 4, 0);
    return bar;
}

} // namespace

MainWindow::MainWindow(const Contents& contents, QSize size) : m_document(contents) {
    const QList<QAction*> appearance = setUpAppearance(*this);
    const QSize room = screen()->availableSize() - QSize(0, 40); // less a title bar
    resize(size.isValid() ? size : usualSize.boundedTo(room));
    setWindowIcon(QIcon(":/icons/cutcell-lab.png"));
    setMinimumSize(800, 500); // or larger text would push the window off the screen
    setAcceptDrops(true);

    auto* const side = new SidePanel(m_document, m_solver);
    auto* const figure = new FigureView(m_document, m_solver, {.showsNotes = true});
    auto* const transport = new TransportBar(m_document, m_solver, m_playback);
    auto* const why = new WhyPanel(m_document, m_solver);
    new StatusOverlay(m_document, m_solver, figure);
    setCentralWidget(widgetOf(rowOf({side, widgetOf(columnOf({figure, transport}, 0)), why})));
    centralWidget()->layout()->setSpacing(0);
    why->open(width() >= roomyWidth);

    const ViewActions view(m_document, m_solver, *figure);
    const ShareActions share(m_document, m_solver, *this);
    const QList<QAction*> undo = makeUndoActions(m_document.history(), this);
    const QList<QAction*> viewing = QList{view.grid, view.trueScale, view.resetZoom} + view.others;
    const QList<QAction*> whilePresenting =
        transport->actions() + viewing + view.panels + appearance + undo + why->actions();
    auto* const lecture = new LectureMenu(
        m_document, m_slideShow, m_files,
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
             {{share.exportFrames},
              {addAction(tr("&Bring back the last window"), &m_session, &Session::restoreLast),
               addAction(tr("&Quit"), tr("Ctrl+Q"), this, &QWidget::close)}});
    fillMenu(*menuBar()->addMenu(tr("&Edit")), {undo,
                                                {share.copyImage, share.copyCommandLine},
                                                side->runActions(),
                                                QList{view.draw} + why->actions()});
    fillMenu(*menuBar()->addMenu(tr("&View")),
             {QList{why->toggleAction} + viewing, view.panels, appearance});
    menuBar()->addMenu(tr("&Play"))->addActions(transport->actions());
    menuBar()->addMenu(lecture);
    addHelpMenu(*menuBar());
    addToolBar(makeToolBar(m_slideShow.makeBar(),
                           {view.draw, view.grid, view.trueScale, view.resetZoom, why->toggleAction,
                            share.exportFrames, lecture->presentAction}));
    figure->setFocus();
}

// The widgets refer to the members, so they must go first.
MainWindow::~MainWindow() {
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files.mayDropWork());
    if (event->isAccepted()) {
        m_session.end();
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
