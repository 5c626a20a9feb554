#pragma once

#include "solver/analysis/eigenvalues.h"
#include "solver/analysis/weights.h"

#include <optional>

namespace cutcell {

enum class Verdict {
    Monotone, ///< no weight is negative
    Stable,   ///< it can overshoot, but the spectral radius is at most 1 + 10⁻⁶
    Unstable,
};

std::string_view verdictName(Verdict verdict);

/// What one step of a scheme does, whatever the data. It is taken on analyzedProblem(), and
/// without the limiter, which is not linear.
struct Analysis {
    std::optional<Weights> weights; ///< only at degree 0; above, the coefficients have signs
    std::vector<Complex> spectrum;
    std::vector<Complex> ofSmallCell; ///< the eigenvalues nearest to those of k₁ on its own
    double spectralRadius = 0;
    Verdict verdict = Verdict::Unstable;
    /// For a scheme that can pre-merge its data: whether a step keeps such data within bounds.
    std::optional<bool> keepsPremergedBounds;
};

Analysis analyze(const Problem& problem, const Scheme& scheme);

/// The verdict of analyze(), with no more work than it takes. A step that has no solution is
/// unstable.
Verdict verdictOf(const Problem& problem, const Scheme& scheme);

} // namespace cutcell
