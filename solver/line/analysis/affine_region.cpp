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
            const Point slope(weight - first.nearCut(row, column),
                              weight - second.nearCut(row, column));
            if (slope.isZero(0)) {
                continue;
            }
            constexpr double tolerance = 1e-14; // keeps the single point that is left at α = λ
            const HalfPlane demand{slope.normalized(), weight / slope.norm() + tolerance};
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
    return partInside(partInside(partInside(area, downwind), smallCell), others);
}

} // namespace cutcell::line
