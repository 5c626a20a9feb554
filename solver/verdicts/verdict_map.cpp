#include "solver/verdicts/verdict_map.h"

namespace cutcell {
namespace {

/// Most edges are level or upright, and a figure tests many points against them.
Outlines withCornersOnly(Outlines outlines) {
    for (auto& outline : outlines) {
        Polygon corners;
        for (const Point& point : outline) {
            const std::size_t count = corners.size();
            const auto liesInLine = [&](int axis) {
                return point(axis) == corners[count - 1](axis) &&
                       point(axis) == corners[count - 2](axis);
            };
            if (count > 1 && (liesInLine(0) || liesInLine(1))) {
                corners.pop_back();
            }
            corners.push_back(point);
        }
        outline = corners;
    }
    return outlines;
}

} // namespace

Verdict VerdictMap::at(const Point& point) const {
    if (isEnclosed(point, monotone)) {
        return Verdict::Monotone;
    }
    return isEnclosed(point, stable) ? Verdict::Stable : Verdict::Unstable;
}

VerdictMap mapVerdicts(const MapGrid& grid, const RegionTest& isMonotone,
                       const RegionTest& isStable, const Progress& progress,
                       const std::function<void(VerdictMap)>& preview) {
    RegionTracer monotone({grid.x, grid.y, 3 * grid.columns, 3 * grid.rows}, isMonotone,
                          progress.part(0, 10));
    RegionTracer stable(grid, isStable, progress);
    if (preview) {
        preview({monotone.rough(), stable.rough()});
    }
    return {withCornersOnly(monotone.fine()), withCornersOnly(stable.fine())};
}

} // namespace cutcell
