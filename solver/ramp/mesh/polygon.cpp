#include "solver/ramp/mesh/polygon.h"

namespace cutcell::ramp {
namespace {

/// Measured from a corner, so that a tiny triangle keeps its digits.
double areaOfTriangle(const Point& first, const Point& second, const Point& third) {
    const Point one = second - first;
    const Point other = third - first;
    return (one.x() * other.y() - one.y() * other.x()) / 2;
}

} // namespace

double areaOf(const Polygon& polygon) {
    double area = 0;
    for (std::size_t i = 2; i < polygon.size(); ++i) {
        area += areaOfTriangle(polygon[0], polygon[i - 1], polygon[i]);
    }
    return area;
}

/// A fan of triangles, each of which is a square with one side drawn together (Duffy's map).
std::vector<WeightedPoint> quadratureOn(const Polygon& polygon,
                                        const std::vector<QuadraturePoint>& rule) {
    std::vector<WeightedPoint> points;
    for (std::size_t i = 2; i < polygon.size(); ++i) {
        const double area = areaOfTriangle(polygon[0], polygon[i - 1], polygon[i]);
        for (const QuadraturePoint& across : rule) {
            const Point onFarSide =
                polygon[i - 1] + (across.xi + 1) / 2 * (polygon[i] - polygon[i - 1]);
            for (const QuadraturePoint& outward : rule) {
                const double share = (outward.xi + 1) / 2;
                points.push_back({polygon[0] + share * (onFarSide - polygon[0]),
                                  2 * share * area * outward.weight * across.weight});
            }
        }
    }
    return points;
}

} // namespace cutcell::ramp
