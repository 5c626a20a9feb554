#include "solver/analysis/analysis.h"

namespace cutcell {

std::string_view verdictName(Verdict verdict) {
    return Names{"monotone", "stable", "unstable"}[static_cast<int>(verdict)];
}

Analysis analyze(const Problem& problem, const Scheme& scheme) {
    Analysis analysis{{analyzedProblem(problem), scheme}, {}};
    analysis.spectrum = eigenvalues(analysis.weights.matrix());
    for (const Complex value : analysis.spectrum) {
        analysis.spectralRadius = std::max(analysis.spectralRadius, std::abs(value));
    }
    if (analysis.weights.areMonotone()) {
        analysis.verdict = Verdict::Monotone;
    } else if (analysis.spectralRadius <= 1 + 1e-6) {
        analysis.verdict = Verdict::Stable;
    }
    return analysis;
}

Verdict verdictOf(const Problem& problem, const Scheme& scheme) {
    return Weights(analyzedProblem(problem), scheme).areMonotone()
               ? Verdict::Monotone
               : analyze(problem, scheme).verdict;
}

} // namespace cutcell
