#include "ui/window/main_window.h"

#include "ui/controls/side_panel.h"
#include "ui/controls/widgets.h"
#include "ui/playback/transport_bar.h"
#include "ui/view/figure_view.h"
#include "ui/view/status_overlay.h"
#include "ui/window/share_actions.h"
#include "ui/window/view_actions.h"
#include "ui/window/why_panel.h"

#include <QDropEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>

namespace cutcell {

namespace {

QString droppedFile(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow(const Contents& contents) : m_document(contents) {
    auto* const side = new SidePanel(m_document, m_solver);
    auto* const figure = new FigureView(m_document, m_solver, {.showsNotes = true});
    auto* const why = new WhyPanel(m_document, m_solver);
    auto* const transport = new TransportBar(m_document, m_solver, m_playback);
    new StatusOverlay(m_document, m_solver, figure);
    const ViewActions view(m_document, *this);
    const ShareActions share(m_document, m_solver, *this);

    QHBoxLayout* const top = rowOf({nullptr, buttonFor(view.grid), buttonFor(view.trueScale),
                                    buttonFor(view.resetZoom), buttonFor(share.exportFrames)});
    top->setContentsMargins(8, 2, 8, 4);
    QHBoxLayout* const columns =
        rowOf({side, widgetOf(columnOf({widgetOf(top), figure, transport}, 0)), why});
    columns->setSpacing(0);
    setCentralWidget(widgetOf(columns));

    QMenu* const file = menuBar()->addMenu(tr("&File"));
    m_files.addTo(*file);
    file->addAction(share.exportFrames);
    file->addSeparator();
    file->addAction(tr("&Bring back the last window"), &m_session, &Session::restoreLast);
    file->addAction(tr("&Quit"), tr("Ctrl+Q"), this, &QWidget::close);
    QAction* const undo = m_document.history().createUndoAction(this, tr("&Undo"));
    QAction* const redo = m_document.history().createRedoAction(this, tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({tr("Ctrl+Shift+Z"), tr("Ctrl+Y")});
    menuBar()
        ->addMenu(tr("&Edit"))
        ->addActions(QList{undo, redo, share.copyImage, share.copyCommandLine} +
                     side->runActions());
    menuBar()
        ->addMenu(tr("&View"))
        ->addActions(QList{view.grid, view.trueScale, view.resetZoom} + view.others);
    menuBar()->addMenu(tr("&Play"))->addActions(transport->actions());

    setAcceptDrops(true);
    resize(QSize(1760, 1000).boundedTo(screen()->availableSize()));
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
