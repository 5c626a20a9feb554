#include "solver/numerics/clipping.h"

namespace cutcell {

std::vector<HalfPlane> sidesOfBox(const Point& low, const Point& high) {
    return {{{1, 0}, -low.x()}, {{-1, 0}, high.x()}, {{0, 1}, -low.y()}, {{0, -1}, high.y()}};
}

std::vector<Polygon> stretchesInside(const Polygon& line, const HalfPlane& half) {
    std::vector<Polygon> stretches;
    double depthBefore = -1;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const double depth = half.depthOf(line[i]);
        if (depth >= 0 && depthBefore < 0) {
            stretches.emplace_back();
        }
        const bool crosses = std::min(depth, depthBefore) < 0 && std::max(depth, depthBefore) > 0;
        if (i > 0 && crosses) {
            const double share = depthBefore / (depthBefore - depth);
            const Point crossing = line[i - 1] + share * (line[i] - line[i - 1]);
            stretches.back().emplace_back(crossing - half.depthOf(crossing) *
                                                         half.inward); // without round-off
        }
        if (depth >= 0) {
            stretches.back().push_back(line[i]);
        }
        depthBefore = depth;
    }
    return stretches;
}

// Sutherland and Hodgman: the stretches of the outline inside an edge are joined along it.
Polygon partInside(Polygon polygon, const std::vector<HalfPlane>& halves) {
    for (const HalfPlane& half : halves) {
        if (polygon.empty()) {
            break;
        }
        const Point first = polygon.front();
        polygon.push_back(first);
        Polygon kept;
        for (const Polygon& stretch : stretchesInside(polygon, half)) {
            kept.insert(kept.end(), stretch.begin(), stretch.end());
        }
        if (half.depthOf(first) >= 0) {
            kept.pop_back(); // it stands twice
        }
        polygon = std::move(kept);
    }
    return polygon;
}

} // namespace cutcell
