#pragma once

#include "solver/numerics/clipping.h"
#include "solver/numerics/legendre.h"

namespace cutcell::ramp {

// A cell is a convex polygon, whose corners go counterclockwise.

/// A rectangle with level and upright sides.
struct Box {
    Point low;
    Point high;

    [[nodiscard]] Box movedBy(const Point& shift) const { return {low + shift, high + shift}; }
    [[nodiscard]] bool contains(const Point& point) const {
        return (point.array() >= low.array()).all() && (point.array() <= high.array()).all();
    }
};

/// An uncut cell, in its own coordinates.
inline Polygon unitSquare() {
    return {{0, 0}, {0, -1}, {1, -1}, {1, 0}};
}

double areaOf(const Polygon& polygon);
inline Polygon partInside(Polygon polygon, const Box& box) {
    return cutcell::partInside(std::move(polygon), sidesOfBox(box.low, box.high));
}

struct WeightedPoint {
    Point point;
    double weight;
};

/// The weights add up to the area. With n points in `rule` it is exact to degree 2n − 2.
std::vector<WeightedPoint> quadratureOn(const Polygon& polygon,
                                        const std::vector<QuadraturePoint>& rule);

} // namespace cutcell::ramp
