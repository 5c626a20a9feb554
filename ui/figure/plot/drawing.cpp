#include "ui/figure/plot/drawing.h"

namespace cutcell {
namespace {

/// How far along an axis a value lies, from 0 to 1.
double shareOf(double value, Interval axis, Spacing spacing) {
    if (spacing == Spacing::Logarithmic) {
        return (std::log(std::max(value, 1e-300)) - std::log(axis.low)) /
               std::log(axis.high / axis.low);
    }
    return (value - axis.low) / axis.length();
}

double valueAtShare(double share, Interval axis, Spacing spacing) {
    return spacing == Spacing::Logarithmic ? axis.low * std::pow(axis.high / axis.low, share)
                                           : axis.low + share * axis.length();
}

template <typename Owner>
std::optional<Owner> ownerAt(QPointF point, const std::vector<std::pair<Owner, QRectF>>& areas) {
    const auto found =
        std::ranges::find_if(areas, [&](const auto& area) { return area.second.contains(point); });
    return found != areas.end() ? std::optional(found->first) : std::nullopt;
}

} // namespace

double PlotArea::pixelX(double value) const {
    return rect.left() + shareOf(value, x, xSpacing) * rect.width();
}

double PlotArea::pixelY(double value) const {
    return rect.bottom() - shareOf(value, y, ySpacing) * rect.height();
}

QPointF PlotArea::valueAt(QPointF point) const {
    return {valueAtShare((point.x() - rect.left()) / rect.width(), x, xSpacing),
            valueAtShare((rect.bottom() - point.y()) / rect.height(), y, ySpacing)};
}

std::optional<Panel> Drawing::panelAt(QPointF point) const {
    return ownerAt(point, panels);
}

std::optional<int> Drawing::runTargetAt(QPointF point) const {
    return ownerAt(point, runTargets);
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
