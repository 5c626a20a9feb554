#pragma once

#include "solver/ramp/mesh/basis.h"
#include "solver/run/state.h"
#include "solver/threads/progress.h"

namespace cutcell::ramp {

/// The exact solution: the data u₀ on the whole plane, moved along the ramp. It gives the initial
/// state, the inflow and the errors. Time is the `travel` of the data, in cells. For one thread at
/// a time.
class ExactSolution {
public:
    /// The data are box, sine, bump, impulse, or a formula in x and y. Otherwise an InputError.
    ExactSolution(const Problem& problem, const Mesh& mesh);

    /// False if nothing but 0 ever flows in.
    [[nodiscard]] bool hasInflow() const { return !m_support; }
    /// At a point of the mesh. An InputError where a formula is not finite.
    [[nodiscard]] double at(const Point& point, double travel) const;

    /// Of u₀ itself on the wet part of the square.
    [[nodiscard]] Extremes extremes() const;
    /// u₀ at degree 0 or 1: a row for each wet cell, in its Basis.
    [[nodiscard]] State project(int degree, const Progress& progress = {}) const;
    [[nodiscard]] double averageOn(Cell cell, double travel) const;

    /// The norms over the wet part of the unit square. L∞ is taken at the cells' corners.
    [[nodiscard]] Errors errorsOf(const State& state, double travel,
                                  const Progress& progress = {}) const;

private:
    /// A wet cell, with what it takes to integrate over it.
    struct CellView {
        Cell cell;
        const Polygon& polygon;
        const Basis& basis;
        const std::vector<WeightedPoint>& points;
    };

    /// The greatest of sign · u₀.
    [[nodiscard]] double peakOf(double sign) const;
    void forEachCell(const std::function<void(const CellView&)>& visit,
                     const Progress& progress) const;
    /// The part of a cell on which an indicator is 1, in the cell's own coordinates.
    [[nodiscard]] Polygon coveredPart(const CellView& view, const Box& support,
                                      double travel) const;
    [[nodiscard]] Coefficients projectOn(const CellView& view, double travel) const;
    [[nodiscard]] Errors errorsOn(const CellView& view, const Coefficients& u, double travel) const;

    Mesh m_mesh;
    std::vector<QuadraturePoint> m_rule;
    std::optional<Box> m_support; ///< of data that are 1 on it, and 0 elsewhere
    std::function<double(double x, double y)> m_function; ///< of other data, on the unit square
};

} // namespace cutcell::ramp
