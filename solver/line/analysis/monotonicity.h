#pragma once

#include "solver/line/analysis/analysis.h"

#include <variant>

namespace cutcell::line {

struct NegativeWeight {
    int row; ///< cells of the whole mesh, from 0
    int column;
    double value;
};

/// The `most` most negative weights, worst first. `weights` may be those of a smaller mesh; they
/// are then put in their places round the cut of `mesh`.
std::vector<NegativeWeight> negativeWeights(const Weights& weights, const Mesh& mesh,
                                            std::size_t most);

/// Initial data on which a scheme overshoots in its first step.
struct Counterexample {
    DrawnData data;
    int cell; ///< where it does
};

enum class NoCounterexample { IsMonotone, HasNoWeights, IsRoundOff, IsPremerged };

/// 1 everywhere, but 0 in the cell with the most negative weight w: the result is 1 − w.
std::variant<Counterexample, NoCounterexample>
findCounterexample(const Problem& problem, const Scheme& scheme, const Analysis& analysis);

} // namespace cutcell::line
