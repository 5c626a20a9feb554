#include "solver/ramp/mesh/basis.h"

#include <cmath>

namespace cutcell::ramp {

/// Gram and Schmidt's process on x and y, measured from the centroid.
Basis::Basis(const Polygon& cell) {
    static const std::vector<QuadraturePoint> rule = makeGaussRule(2);
    const std::vector<WeightedPoint> points = quadratureOn(cell, rule);
    const double area = areaOf(cell);
    for (const auto& [point, weight] : points) {
        m_centroid += weight / area * point;
    }
    Eigen::Matrix2d covariance = Eigen::Matrix2d::Zero();
    for (const auto& [point, weight] : points) {
        covariance += weight / area * (point - m_centroid) * (point - m_centroid).transpose();
    }
    const double shareOfXInY = covariance(0, 1) / covariance(0, 0);
    const double spreadOfRest = std::sqrt(covariance(1, 1) - shareOfXInY * covariance(0, 1));
    m_gradients.row(0) = Point(1 / std::sqrt(covariance(0, 0)), 0);
    m_gradients.row(1) = Point(-shareOfXInY, 1) / spreadOfRest;
}

const Basis& Basis::ofSquare() {
    static const Basis basis(unitSquare());
    return basis;
}

Basis basisOf(const Mesh& mesh, Cell cell) {
    return cell.isOutside() || mesh.shapeOf(cell) == Shape::Full ? Basis::ofSquare()
                                                                 : Basis(mesh.polygonOf(cell));
}

} // namespace cutcell::ramp
