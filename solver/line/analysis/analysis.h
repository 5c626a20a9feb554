#pragma once

#include "solver/line/analysis/weights.h"
#include "solver/numerics/eigenvalues.h"
#include "solver/run/frame.h"

namespace cutcell::line {

/// What one step of a scheme does, whatever the data. It is taken on analyzedProblem(), and
/// without the limiter, which is not linear.
struct Analysis {
    std::optional<Weights> weights{}; ///< only at degree 0; above, the coefficients have signs
    std::vector<Complex> spectrum{};
    std::vector<Complex> ofSmallCell{}; ///< the eigenvalues nearest to those of k₁ on its own
    double spectralRadius = 0;
    Verdict verdict = Verdict::Unstable;
    std::optional<Range> etaWindow{}; ///< for a scheme that has one, unless it is empty
    /// For a scheme that can pre-merge its data: whether a step keeps such data within bounds.
    std::optional<bool> keepsPremergedBounds{};
    bool isPending = false; ///< nothing above is known yet; never at degree 0
};

Analysis analyze(const Problem& problem, const Scheme& scheme);

/// The η for which a scheme at degree 0 is monotone, its other keys as they are. None if there are
/// none, or if the scheme has no window.
std::optional<Range> etaWindow(const Problem& problem, const Scheme& scheme);

/// Whether verdictOf() is monotone. It takes no eigenvalues.
bool isMonotone(const Problem& problem, const Scheme& scheme);

/// The verdict of analyze(), with no more work than it takes. A step that has no solution is
/// unstable.
Verdict verdictOf(const Problem& problem, const Scheme& scheme);

/// The verdict and the spectral radius of analyze().
Stability stabilityOf(const Problem& problem, const Scheme& scheme);

} // namespace cutcell::line
