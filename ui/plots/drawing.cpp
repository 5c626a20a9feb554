#include "ui/plots/drawing.h"

namespace cutcell {

const PlotArea* Drawing::plotAt(QPointF point) const {
    for (const PlotArea& plot : plots) {
        if (plot.rect.contains(point)) {
            return &plot;
        }
    }
    return nullptr;
}

std::optional<int> Drawing::cellTargetAt(QPointF point) const {
    std::optional<int> found;
    for (const CellTarget& target : cellTargets) {
        // k₁ is given some width to be hit by, so it lies over its neighbours and wins.
        if (target.rect.contains(point) && found != offset::cut) {
            found = target.cellOffset;
        }
    }
    return found;
}

} // namespace cutcell
