#pragma once

#include "solver/ramp/mesh/mesh.h"

namespace cutcell::ramp {

/// The mean of a linear function on a cell, and its two slopes.
using Coefficients = Eigen::Vector3d;

/// 1 and two linear functions that are orthonormal in the mean over a cell. In the basis of the
/// background cell, the mass matrix of a triangle of 10⁻¹² would have the condition 10¹³.
class Basis {
public:
    explicit Basis(const Polygon& cell);
    /// That of every uncut cell.
    static const Basis& ofSquare();

    [[nodiscard]] const Point& centroid() const { return m_centroid; }
    /// At a point in the cell's own coordinates, also outside the cell.
    [[nodiscard]] Coefficients at(const Point& point) const {
        const Point linear = m_gradients * (point - m_centroid);
        return {1, linear.x(), linear.y()};
    }
    [[nodiscard]] Coefficients derivativesAlong(const Point& direction) const {
        const Point rates = m_gradients * direction;
        return {0, rates.x(), rates.y()};
    }

private:
    Point m_centroid = Point::Zero();
    Eigen::Matrix2d m_gradients; ///< a row for each linear function
};

Basis basisOf(const Mesh& mesh, Cell cell);

} // namespace cutcell::ramp
