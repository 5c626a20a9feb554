#pragma once

#include "solver/line/analysis/weights.h"

namespace cutcell::line {

/// Cells counted on through the periodic ends, so that `first` may be negative.
struct CellRange {
    int first;
    int last;

    [[nodiscard]] int count() const { return last - first + 1; }
    bool operator==(const CellRange&) const = default;
};

/// How far each cell looks to either side in one step. It is read off the code that steps, without
/// any limiter.
class StencilReach {
public:
    StencilReach(const Problem& problem, const Scheme& scheme);

    /// The numerical domain of dependence of `cell`, from its first to its last cell, at 0, 1, 2, …
    /// steps back. It ends after `steps`, or once it holds the whole mesh.
    [[nodiscard]] std::vector<CellRange> domainOf(const Mesh& mesh, int cell, int steps) const;

private:
    /// For each offset from k₁ on the probed mesh, the sources as distances from that cell.
    std::vector<CellRange> m_reach;
    int m_longest = 0;
};

} // namespace cutcell::line
