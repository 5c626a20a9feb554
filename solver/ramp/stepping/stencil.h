#pragma once

#include "solver/ramp/mesh/mesh.h"

namespace cutcell::ramp {

/// The weights that a cell gives to cells, itself and those outside among them. They add up to 1.
using Row = std::map<Cell, double>;

inline double weightIn(const Row& row, Cell source) {
    return row.contains(source) ? row.at(source) : 0;
}

/// a · one + b · other.
Row combined(double a, const Row& one, double b, const Row& other);

/// An explicit step of degree 0. An uncut cell gives λ cos γ to its west neighbour and λ sin γ to
/// its south neighbour, unless it has a row of its own.
struct Stencil {
    Point fromWestAndSouth;
    std::map<Cell, Row> rows; ///< of the cut cells, and of whatever else differs

    /// The upwind flux on every face.
    static Stencil upwind(const Mesh& mesh, double lambda);
    [[nodiscard]] Row rowOf(Cell cell) const;
};

} // namespace cutcell::ramp
