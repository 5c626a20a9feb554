#include "ui/controls/controls.h"

#include "ui/compute/live_solver.h"
#include "ui/controls/run_list.h"
#include "ui/document/document.h"
#include "ui/widgets/widgets.h"

#include <QScrollArea>
#include <QScrollBar>
#include <QWidget>

namespace cutcell {
namespace {

class SidePanel : public QScrollArea {
public:
    SidePanel(Document& document, const LiveSolver& solver) {
        auto* const runs = new RunList(document, solver);
        addActions(runs->actions());
        auto* const more = new QAction(Text::tr("More"), this);
        more->setToolTip(Text::tr("θ, the degree, the time stepper, λc and the plain scale of η; "
                                  "β, the place of the cut and the number of steps"));
        more->setCheckable(true);
        QVBoxLayout* const column = columnOf(
            {makeParameterRows(document, Rank::First), makeSchemeControls(document, solver, *more),
             runs->withHeading(), makeProblemControls(document, *more), nullptr},
            8);
        column->setContentsMargins(12, 6, 2, 2);
        setWidget(widgetOf(column));
        setWidgetResizable(true);
        setFrameShape(NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    }

    [[nodiscard]] QSize sizeHint() const override {
        return {23 * fontInfo().pixelSize() + verticalScrollBar()->sizeHint().width() - 4, 400};
    }

protected:
    /// The controls keep their width when the scroll bar comes and goes.
    void resizeEvent(QResizeEvent* event) override {
        widget()->setFixedWidth(width() - verticalScrollBar()->sizeHint().width());
        QScrollArea::resizeEvent(event);
    }
};

} // namespace

QWidget* makeSidePanel(Document& document, const LiveSolver& solver) {
    return new SidePanel(document, solver);
}

} // namespace cutcell
