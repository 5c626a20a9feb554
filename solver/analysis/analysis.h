#pragma once

#include "solver/analysis/eigenvalues.h"
#include "solver/analysis/weights.h"

namespace cutcell {

enum class Verdict {
    Monotone, ///< no weight is negative
    Stable,   ///< it can overshoot, but the spectral radius is at most 1 + 10⁻⁶
    Unstable,
};

std::string_view verdictName(Verdict verdict);

/// What one step of a scheme does, whatever the data. It is taken on analyzedProblem().
struct Analysis {
    Weights weights;
    std::vector<Complex> spectrum;
    double spectralRadius = 0;
    Verdict verdict = Verdict::Unstable;
};

Analysis analyze(const Problem& problem, const Scheme& scheme);

/// The verdict of analyze(), without the spectrum where that is not needed.
Verdict verdictOf(const Problem& problem, const Scheme& scheme);

} // namespace cutcell
