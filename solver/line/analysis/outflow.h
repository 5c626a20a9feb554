#pragma once

#include "solver/line/analysis/weights.h"

namespace cutcell::line {

/// Where one step sends what leaves k−1: its column of B, as shares that add up to 1.
///
/// The whole is min(λ, 1) of the cell, as in exact advection, or what the scheme sends if that is
/// more. A scheme that sends less holds the rest back.
class Outflow {
public:
    Outflow(const Weights& weights, double lambda);

    /// Of a cell other than k−1, named by its offset from k₁.
    [[nodiscard]] double shareOf(int cellOffset) const;
    /// Of all cells but k−1, k₁, k₂ and k+1.
    [[nodiscard]] double elsewhere() const;
    [[nodiscard]] double heldBack() const { return m_heldBack; }

private:
    Mesh m_mesh;
    Eigen::VectorXd m_shares;
    double m_heldBack = 0;
};

} // namespace cutcell::line
