#pragma once

#include "solver/problem/problem.h"
#include "solver/ramp/mesh/polygon.h"

namespace cutcell::ramp {

/// The cell [i, i+1] × [j, j+1], counted from 0. With i = −1 or j = −1 it lies outside, and stands
/// for the inflow through the left side or the bottom.
struct Cell {
    int i;
    int j;

    [[nodiscard]] Cell west() const { return {i - 1, j}; }
    [[nodiscard]] Cell east() const { return {i + 1, j}; }
    [[nodiscard]] Cell south() const { return {i, j - 1}; }
    [[nodiscard]] Cell north() const { return {i, j + 1}; }
    [[nodiscard]] bool isOutside() const { return i < 0 || j < 0; }
    /// The north-west node. A cell's own coordinates count from it, or a tiny one would lose
    /// digits.
    [[nodiscard]] Point origin() const { return {i, j + 1}; }

    auto operator<=>(const Cell&) const = default;
};

enum class Shape { Dry, Triangle, Trapezoid, Pentagon, Full };

/// N × N cells on the unit square, above the ramp y = m(x − x₀). Lengths are in units of h = 1/N.
/// The wet cells are numbered row by row from the bottom.
///
/// A triangle T has its inflow from its west neighbour L, and its outflow into its north neighbour
/// P. These are always wet, and never triangles.
class Mesh {
public:
    /// For N ≥ 8, an angle from 10° to 45°, and a start between 0 and 1.
    explicit Mesh(const Problem& problem);

    [[nodiscard]] int cellsPerSide() const { return m_cells; }
    [[nodiscard]] int size() const { return m_rowStarts.back(); }
    [[nodiscard]] double slope() const { return m_slope; }
    /// x₀, in the unit square.
    [[nodiscard]] double start() const;
    /// The direction of the flow, along the ramp: (cos γ, sin γ).
    [[nodiscard]] const Point& flow() const { return m_flow; }

    [[nodiscard]] int indexOf(Cell cell) const { return m_rowStarts[cell.j] + cell.i; }
    [[nodiscard]] Cell cellAt(int index) const;
    /// The wet cells of a row start at i = 0, and the uncut ones come first.
    [[nodiscard]] int wetCellsInRow(int j) const { return m_rowStarts[j + 1] - m_rowStarts[j]; }
    [[nodiscard]] int fullCellsInRow(int j) const { return m_fullCells[j]; }
    [[nodiscard]] int lowestWetRowIn(int i) const { return m_lowestWetRows[i]; }
    [[nodiscard]] bool isWet(Cell cell) const;

    /// These two go downstream.
    [[nodiscard]] const std::vector<Cell>& cutCells() const { return m_cutCells; }
    [[nodiscard]] const std::vector<Cell>& triangles() const { return m_triangles; }
    /// The triangle that α places, that is asked for, or else the smallest. A ramp that does not
    /// rise through the lowest row of cells has none.
    [[nodiscard]] std::optional<Cell> smallCell() const { return m_smallCell; }

    /// Of a node above the ramp. All lengths come from these, so what leaves a cell is what enters
    /// it.
    [[nodiscard]] double heightOf(int i, int j) const;
    [[nodiscard]] Shape shapeOf(Cell cell) const;
    [[nodiscard]] double fractionOf(Cell cell) const;
    /// In the cell's own coordinates.
    [[nodiscard]] Polygon polygonOf(Cell cell) const;
    /// The wet lengths of the inflow faces. They start at the north-west and the south-west node.
    [[nodiscard]] double westLength(Cell cell) const;
    [[nodiscard]] double southLength(Cell cell) const;
    /// Where the ramp enters a cut cell and where it leaves it, as x in the cell.
    [[nodiscard]] std::pair<double, double> spanOfRampIn(Cell cell) const {
        return {southLength(cell), southLength(cell.north())};
    }
    /// What flows in through the inflow faces in unit time.
    [[nodiscard]] double inflowOf(Cell cell) const {
        return m_flow.x() * westLength(cell) + m_flow.y() * southLength(cell);
    }

    /// ν, the Courant number: how many times over a step would fill the cell.
    [[nodiscard]] double courantOf(Cell cell, double lambda) const {
        return lambda * inflowOf(cell) / fractionOf(cell);
    }

private:
    void listCells();

    int m_cells;
    double m_slope;
    Point m_flow;
    Cell m_anchor{0, 0}; ///< a node, whose height is kept apart so that a tiny one is not rounded
    double m_heightOfAnchor = 0;
    std::vector<int> m_rowStarts{0};
    std::vector<int> m_fullCells;
    std::vector<int> m_lowestWetRows;
    std::vector<Cell> m_cutCells;
    std::vector<Cell> m_triangles;
    std::optional<Cell> m_smallCell;
};

} // namespace cutcell::ramp
