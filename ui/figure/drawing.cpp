#include "ui/figure/drawing.h"

namespace cutcell {

std::optional<Panel> Drawing::panelAt(QPointF point) const {
    for (const auto& [panel, area] : panels) {
        if (area.contains(point)) {
            return panel;
        }
    }
    return std::nullopt;
}

const PlotArea* Drawing::plotAt(QPointF point) const {
    for (const PlotArea& plot : plots) {
        if (plot.rect.contains(point)) {
            return &plot;
        }
    }
    return nullptr;
}

std::optional<int> Drawing::cellTargetAt(QPointF point) const {
    const CellTarget* found = nullptr;
    for (const CellTarget& target : cellTargets) {
        // A small cell is given some width to be hit by, so it lies over its neighbours and wins.
        if (target.rect.contains(point) &&
            (found == nullptr || target.rect.width() < found->rect.width())) {
            found = &target;
        }
    }
    return found != nullptr ? std::optional(found->cellOffset) : std::nullopt;
}

} // namespace cutcell
