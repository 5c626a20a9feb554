#include "solver/line/analysis/affine_region.h"

#include "solver/line/analysis/weights.h"

namespace cutcell::line {

AffineDemands::AffineDemands(const Problem& problem, const Scheme& scheme) {
    const MapAxes axes = lineSchemeOf(scheme).map.value_or(MapAxes());
    const auto weightsAt = [&](double x, double y) {
        return Weights(analyzedProblem(problem, 5), scheme.with(axes.x, x).with(axes.y, y));
    };
    const Weights origin = weightsAt(0, 0);
    const Weights first = weightsAt(-1, 0);
    const Weights second = weightsAt(0, -1);
    for (int row = offset::left; row <= offset::right; ++row) {
        for (int column = offset::left; column <= offset::right; ++column) {
            const double weight = origin.nearCut(row, column);
            const Eigen::Vector2d slope(weight - first.nearCut(row, column),
                                        weight - second.nearCut(row, column));
            if (slope.isZero(0)) {
                continue;
            }
            const HalfPlane demand{slope.normalized(), weight / slope.norm()};
            if (column > row) {
                downwind.push_back(demand);
            } else if (row == offset::cut && column == offset::cut) {
                smallCell.push_back(demand);
            } else {
                others.push_back(demand);
            }
        }
    }
}

Polygon AffineDemands::monotoneIn(const Polygon& area) const {
    return clipped(clipped(clipped(area, downwind), smallCell), others);
}

// Sutherland and Hodgman. The tolerance keeps the single point that is left at α = λ.
Polygon clipped(Polygon polygon, const std::vector<HalfPlane>& halfPlanes) {
    constexpr double tolerance = 1e-14;
    for (const HalfPlane& halfPlane : halfPlanes) {
        Polygon kept;
        for (std::size_t i = 0; i < polygon.size(); ++i) {
            const Eigen::Vector2d& from = polygon[i];
            const Eigen::Vector2d& to = polygon[(i + 1) % polygon.size()];
            const double atFrom = halfPlane.weightAt(from) + tolerance;
            const double atTo = halfPlane.weightAt(to) + tolerance;
            if (atFrom >= 0) {
                kept.push_back(from);
            }
            if ((atFrom >= 0) != (atTo >= 0)) {
                kept.emplace_back(from + atFrom / (atFrom - atTo) * (to - from));
            }
        }
        polygon = std::move(kept);
    }
    return polygon;
}

} // namespace cutcell::line
