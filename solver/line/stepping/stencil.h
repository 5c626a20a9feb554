#pragma once

#include "solver/line/mesh/mesh.h"
#include "solver/run/stepper.h"

#include <memory>

namespace cutcell::line {

/// The weight that a cell gives to another. Cells are named by their offset from k₁.
struct StencilWeight {
    int source;
    double weight;
};

/// An explicit step of degree 0, written in differences:
///
///     u_j ← u_j + Σ weight · (u_source − u_j)
///
/// A cell's own weight is what the others leave of 1. This form keeps a constant exactly, even
/// where weights reach 10¹¹.
struct Stencil {
    double fromPrevious = 0;                        ///< the weight of cell j−1, away from the cut
    double fromSecondPrevious = 0;                  ///< the weight of cell j−2
    std::map<int, std::vector<StencilWeight>> rows; ///< the cells that differ, from k−1 to k+2

    [[nodiscard]] std::vector<StencilWeight> weightsOf(int cell) const {
        return rows.contains(cell) ? rows.at(cell)
                                   : std::vector<StencilWeight>{{cell - 1, fromPrevious}};
    }

    /// The upwind flux on every face: u_j ← u_j − (τ/width_j)(u_j − u_{j−1}).
    static Stencil upwind(const Problem& problem);
};

class StencilStepper : public Stepper {
public:
    StencilStepper(const Problem& problem, const Stencil& stencil);

    Extremes step(const State& now, State& next) override { return advance(now, next, true); }
    /// Up to λ = 1, the uniform cells are means of old values.
    Extremes stepUnseen(const State& now, State& next) override {
        return advance(now, next, m_fromPrevious > 1);
    }

private:
    struct Row {
        int cell;
        std::vector<StencilWeight> weights; ///< by cell index
    };
    struct Stretch {
        int first;
        int count;
    };

    Extremes advance(const State& now, State& next, bool findsAllExtremes);

    double m_fromPrevious;
    double m_fromSecondPrevious;
    std::vector<Row> m_rows;        ///< at the cut, and where the stencil wraps round
    std::vector<Stretch> m_uniform; ///< all other cells
};

/// The stencil's own explicit step for θ = 0, and otherwise the θ-scheme. A RunError if its system
/// is singular.
std::unique_ptr<Stepper> makeThetaStepper(const Problem& problem, const Stencil& stencil,
                                          double theta);

} // namespace cutcell::line
