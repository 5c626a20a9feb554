#pragma once

#include "solver/numerics/legendre.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace cutcell {

/// A solution: a row for each cell, a column for each Legendre coefficient.
/// Column 0 holds the cell averages, and at degree 0 it is the only one.
using State = Eigen::ArrayXXd;

/// The polynomial of a cell at ξ. The cell is [−1, 1]; beyond that the polynomial is continued.
inline double valueAt(const State& state, int cell, double xi) {
    return (state.row(cell).transpose() * legendre(xi).head(state.cols())).sum();
}

/// Decaying tails would reach denormal numbers, which are slow on some processors.
inline double withoutDenormal(double value) {
    return std::abs(value) < 1e-290 ? 0.0 : value;
}

/// The least and the greatest of some values. It starts empty.
struct Extremes {
    double least = std::numeric_limits<double>::infinity();
    double greatest = -std::numeric_limits<double>::infinity();

    void include(double value) { include(Extremes{value, value}); }
    void include(const Extremes& other) {
        least = std::min(least, other.least);
        greatest = std::max(greatest, other.greatest);
    }
    [[nodiscard]] double magnitude() const { return std::max(-least, greatest); }

    bool operator==(const Extremes&) const = default;
};

/// In one pass and on the widest vectors, since there may be a million.
Extremes extremesOf(const double* values, int count);

inline Extremes extremesOfAverages(const State& state) {
    return {state.col(0).minCoeff(), state.col(0).maxCoeff()};
}

/// The range that a monotone scheme never leaves.
struct Bounds : Extremes {
    /// How far `value` lies above (+) or below (−) the bounds; 0 within them, round-off included.
    [[nodiscard]] double excess(double value) const {
        const double beyond = value - std::clamp(value, least, greatest);
        return std::abs(beyond) > 1e-10 * magnitude() ? beyond : 0;
    }
    [[nodiscard]] bool areLeftBy(const Extremes& values) const {
        return excess(values.least) != 0 || excess(values.greatest) != 0;
    }
};

struct Errors {
    double l1 = 0;
    double l2 = 0;
    double linf = 0;
};

struct CurvePoint {
    double x;
    double u;
};

/// A polyline from left to right. Two points with one x make a jump.
using Curve = std::vector<CurvePoint>;

} // namespace cutcell
