#include "ui/controls/side_panel.h"

#include "ui/controls/run_list.h"
#include "ui/widgets/widgets.h"

#include <QScrollBar>

namespace cutcell {

SidePanel::SidePanel(Document& document, const LiveSolver& solver) {
    auto* const runs = new RunList(document, solver);
    m_runActions = runs->actions();
    QVBoxLayout* const column = columnOf({makeProblemControls(document), runs->withHeading(),
                                          makeSchemeControls(document, solver), nullptr},
                                         10);
    column->setContentsMargins(12, 6, 2, 2);
    setWidget(widgetOf(column));
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
}

QSize SidePanel::sizeHint() const {
    return {23 * fontInfo().pixelSize() + verticalScrollBar()->sizeHint().width() - 4, 400};
}

/// The controls keep their width when the scroll bar comes and goes.
void SidePanel::resizeEvent(QResizeEvent* event) {
    widget()->setFixedWidth(width() - verticalScrollBar()->sizeHint().width());
    QScrollArea::resizeEvent(event);
}

} // namespace cutcell
