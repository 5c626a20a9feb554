#pragma once

#include <Eigen/Core>

#include <vector>

namespace cutcell {

using Point = Eigen::Vector2d;
using Polygon = std::vector<Point>;

/// The points whose depth is not negative.
struct HalfPlane {
    Point inward; ///< of length 1
    double depthOfOrigin;

    [[nodiscard]] double depthOf(const Point& point) const {
        return depthOfOrigin + inward.dot(point);
    }
};

/// The four that make the rectangle between two corners.
std::vector<HalfPlane> sidesOfBox(const Point& low, const Point& high);

/// The stretches of an open polyline that lie in the half-plane.
std::vector<Polygon> stretchesInside(const Polygon& line, const HalfPlane& half);

/// The part of a polygon that lies in all the half-planes.
Polygon partInside(Polygon polygon, const std::vector<HalfPlane>& halves);

} // namespace cutcell
