#include "ui/window/main_window.h"

#include "ui/controls/side_panel.h"
#include "ui/controls/widgets.h"
#include "ui/playback/transport_bar.h"
#include "ui/view/figure_view.h"
#include "ui/view/status_overlay.h"
#include "ui/window/view_actions.h"

#include <QMenuBar>
#include <QScreen>

namespace cutcell {

MainWindow::MainWindow(Scene scene) : m_document(std::move(scene)) {
    auto* const side = new SidePanel(m_document, m_solver);
    auto* const figure = new FigureView(m_document, m_solver);
    auto* const transport = new TransportBar(m_document, m_solver, m_playback);
    new StatusOverlay(m_document, m_solver, figure);
    const ViewActions view(m_document, *this);

    QHBoxLayout* const top = rowOf(
        {nullptr, buttonFor(view.grid), buttonFor(view.trueScale), buttonFor(view.resetZoom)});
    top->setContentsMargins(8, 2, 8, 4);
    QHBoxLayout* const columns =
        rowOf({side, widgetOf(columnOf({widgetOf(top), figure, transport}, 0))});
    columns->setSpacing(0);
    setCentralWidget(widgetOf(columns));

    menuBar()->addMenu(tr("&File"))->addAction(tr("&Quit"), tr("Ctrl+Q"), this, &QWidget::close);
    QAction* const undo = m_document.history().createUndoAction(this, tr("&Undo"));
    QAction* const redo = m_document.history().createRedoAction(this, tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({tr("Ctrl+Shift+Z"), tr("Ctrl+Y")});
    menuBar()->addMenu(tr("&Edit"))->addActions(QList{undo, redo} + side->runActions());
    menuBar()
        ->addMenu(tr("&View"))
        ->addActions(QList{view.grid, view.trueScale, view.resetZoom} + view.others);
    menuBar()->addMenu(tr("&Play"))->addActions(transport->actions());

    setWindowTitle(tr("Cut Cell Lab"));
    resize(QSize(1760, 1000).boundedTo(screen()->availableSize()));
    figure->setFocus();
}

// The widgets refer to the members, so they must go first.
MainWindow::~MainWindow() {
    delete takeCentralWidget();
}

} // namespace cutcell
