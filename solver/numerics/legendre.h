#pragma once

#include <Eigen/Core>

#include <vector>

namespace cutcell {

inline constexpr int highestDegree = 3;

/// One number for each of the Legendre polynomials P₀ to P₃.
using Modes = Eigen::Array<double, highestDegree + 1, 1>;

/// P₀(ξ) to P₃(ξ). A cell is ξ ∈ [−1, 1].
inline Modes legendre(double xi) {
    return {1, xi, (3 * xi * xi - 1) / 2, (5 * xi * xi - 3) * xi / 2};
}

/// 1 / mean of P_m² over the cell.
inline Modes legendreNormalization() {
    return {1, 3, 5, 7};
}

struct QuadraturePoint {
    double xi;
    double weight; ///< the weights sum to 1, so the rule gives means
};

/// Gauss–Legendre: exact to degree 2·points − 1.
std::vector<QuadraturePoint> makeGaussRule(int points);

/// Gauss–Legendre with 8 points: exact to degree 15.
const std::vector<QuadraturePoint>& gaussRule();

/// Gauss–Lobatto with 5 points, which include the ends: exact to degree 7.
const std::vector<QuadraturePoint>& lobattoRule();

} // namespace cutcell
