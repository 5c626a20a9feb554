#include "solver/analysis/analysis.h"

#include "solver/input/input_error.h"
#include "solver/schemes/discretization.h"

namespace cutcell {
namespace {

void findSpectrum(Analysis& analysis, const Problem& problem, const Scheme& scheme) {
    const Mesh mesh(problem);
    const int degree = degreeOf(scheme);
    const auto stepper = scheme.makeStepper(problem);
    const Eigen::MatrixXd matrix =
        matrixOf(mesh.size(), degree,
                 [&](const State& u, State& result) { stepper->applyOperator(u, result); });

    const std::vector<Complex> values = eigenvalues(matrix);
    for (const Complex value : values) {
        analysis.spectrum.push_back(stepper->amplification(value));
        analysis.spectralRadius =
            std::max(analysis.spectralRadius, std::abs(analysis.spectrum.back()));
    }
    const auto modes = Eigen::seqN(mesh.smallCell(), degree + 1, mesh.size());
    for (const Complex alone : eigenvalues(matrix(modes, modes))) {
        const Complex nearest =
            std::ranges::min(values, {}, [&](Complex value) { return std::abs(value - alone); });
        analysis.ofSmallCell.push_back(stepper->amplification(nearest));
    }
}

} // namespace

std::string_view verdictName(Verdict verdict) {
    return Names{"monotone", "stable", "unstable"}[static_cast<int>(verdict)];
}

Analysis analyze(const Problem& problem, const Scheme& scheme) {
    const Problem analyzed = analyzedProblem(problem);
    Analysis analysis;
    if (degreeOf(scheme) == 0) {
        analysis.weights.emplace(analyzed, scheme);
    }
    if (scheme.type().hasKey("premerge")) {
        analysis.keepsPremergedBounds =
            Weights(analyzed, scheme.with("premerge", 1), true).areMonotone();
    }
    findSpectrum(analysis, analyzed, scheme);
    if (analysis.weights && analysis.weights->areMonotone()) {
        analysis.verdict = Verdict::Monotone;
    } else if (analysis.spectralRadius <= 1 + 1e-6) {
        analysis.verdict = Verdict::Stable;
    }
    return analysis;
}

Verdict verdictOf(const Problem& problem, const Scheme& scheme) {
    try {
        const bool isMonotone =
            degreeOf(scheme) == 0 && Weights(analyzedProblem(problem), scheme).areMonotone();
        return isMonotone ? Verdict::Monotone : analyze(problem, scheme).verdict;
    } catch (const InputError&) {
        return Verdict::Unstable;
    }
}

} // namespace cutcell
