#pragma once

#include "solver/problem/eta_rule.h"
#include "solver/problem/problem.h"

namespace cutcell::line {

/// Cells near the cut are named by their offset from the small cell.
namespace offset {
inline constexpr int farLeft = -2; ///< k−2
inline constexpr int left = -1;    ///< k−1, the inflow neighbour
inline constexpr int cut = 0;      ///< k₁, the small cut cell
inline constexpr int right = 1;    ///< k₂, the rest of the cell that was cut
inline constexpr int farRight = 2; ///< k+1
} // namespace offset

/// A stretch of the line in the coordinate s: in units of h, measured from the left face of k₁.
/// In s, k₁ is exactly [0, α], where a difference of two x near 0.5 could have three good digits.
struct Span {
    double start = 0;
    double width = 0;

    [[nodiscard]] double end() const { return start + width; }
};

inline SmallCell smallCellOf(const Problem& problem) {
    return {problem.alpha(), problem.lambda};
}

/// The cell at `cellOffset` from k₁, on a line that does not wrap.
Span spanAt(int cellOffset, double alpha);

/// N + 1 cells, counted from 0 at the left: N of width h, of which one is split into k₁ and k₂.
class Mesh {
public:
    explicit Mesh(const Problem& problem);

    [[nodiscard]] int size() const { return m_background + 1; }
    [[nodiscard]] int backgroundCells() const { return m_background; }
    [[nodiscard]] int smallCell() const { return m_smallCell; }
    [[nodiscard]] double alpha() const { return m_alpha; }

    /// Any index, brought into the periodic mesh.
    [[nodiscard]] int wrap(int cell) const { return (cell % size() + size()) % size(); }
    [[nodiscard]] int cellAtOffset(int cellOffset) const { return wrap(m_smallCell + cellOffset); }
    /// How many cells `to` lies right of `from`, by the shorter way round.
    [[nodiscard]] int distance(int from, int to) const;
    [[nodiscard]] int offsetOf(int cell) const { return distance(m_smallCell, cell); }

    [[nodiscard]] Span span(int cell) const { return spanAt(cell - m_smallCell, m_alpha); }
    [[nodiscard]] double width(int cell) const { return span(cell).width / m_background; }
    /// The left face of `cell`; left(size()) is 1.
    [[nodiscard]] double left(int cell) const { return xAt(span(cell).start); }
    [[nodiscard]] double centre(int cell) const { return left(cell) + width(cell) / 2; }

    [[nodiscard]] double xAt(double s) const { return (m_smallCell + s) / m_background; }
    [[nodiscard]] double sAt(double x) const;
    /// The cell that holds x. A face belongs to the cell on its right.
    [[nodiscard]] int cellAt(double x) const;

private:
    int m_background;
    int m_smallCell;
    double m_alpha;
};

} // namespace cutcell::line
