#include "solver/line/analysis/analysis.h"

namespace cutcell::line {
namespace {

void findSpectrum(Analysis& analysis, const Problem& problem, const Scheme& scheme) {
    const Mesh mesh(problem);
    const int degree = degreeOf(scheme);
    const auto stepper = makeStepper(problem, scheme);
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

/// Finds a monotone η, and bisects from there to either end.
std::optional<Range> searchEtaWindow(const Problem& problem, const Scheme& scheme) {
    const auto holdsAt = [&](double eta) {
        return isMonotone(problem, scheme.with({EtaRule::Fixed, eta}));
    };
    const auto edge = [&](double inside, double outside) {
        constexpr int halvings = 58; // from the whole range of η down to its last bit
        for (int halving = 0; halving < halvings; ++halving) {
            const double middle = halving == 0 ? outside : (inside + outside) / 2; // the end first
            if (holdsAt(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return std::abs(inside - std::round(inside)) < 1e-14 ? std::round(inside) : inside;
    };
    for (const double eta :
         {Penalty::fromKappa(0.5, smallCellOf(problem)).eta, 1.0, 0.75, 0.5, 0.25, 0.0}) {
        if (holdsAt(eta)) {
            return Range{edge(eta, penaltyRange.low), edge(eta, penaltyRange.high)};
        }
    }
    return std::nullopt;
}

Verdict verdictOfSpectrum(const Analysis& analysis) {
    return analysis.spectralRadius <= largestStableRadius ? Verdict::Stable : Verdict::Unstable;
}

} // namespace

std::optional<Range> etaWindow(const Problem& problem, const Scheme& scheme) {
    const auto explicitWindow = lineSchemeOf(scheme).etaWindow;
    if (explicitWindow == nullptr || degreeOf(scheme) > 0) {
        return std::nullopt;
    }
    const Problem analyzed = analyzedProblem(problem);
    if (!isPapersSetting(scheme)) {
        return searchEtaWindow(analyzed, scheme);
    }
    // η does not touch k₂'s own weight, so η = 1 tells whether any will do.
    if (!Weights(analyzed, scheme.with({EtaRule::Kappa, 0})).areMonotone()) {
        return std::nullopt;
    }
    return explicitWindow(problem);
}

Analysis analyze(const Problem& problem, const Scheme& scheme) {
    const Problem analyzed = analyzedProblem(problem);
    Analysis analysis;
    if (degreeOf(scheme) == 0) {
        analysis.weights.emplace(analyzed, scheme);
    }
    if (const auto premerge = lineSchemeOf(scheme).premergeKey; !premerge.empty()) {
        analysis.keepsPremergedBounds =
            Weights(analyzed, scheme.with(premerge, 1), Weights::ForData::Prepared).areMonotone();
    }
    analysis.etaWindow = etaWindow(problem, scheme);
    findSpectrum(analysis, analyzed, scheme);
    analysis.verdict = analysis.weights && analysis.weights->areMonotone()
                           ? Verdict::Monotone
                           : verdictOfSpectrum(analysis);
    return analysis;
}

bool isMonotone(const Problem& problem, const Scheme& scheme) {
    // An explicit step reaches only a few cells, so a small mesh has all the weights that there
    // are.
    constexpr int enoughForStencil = 13;
    try {
        return degreeOf(scheme) == 0 &&
               Weights(isPapersSetting(scheme) ? analyzedProblem(problem, enoughForStencil)
                                               : analyzedProblem(problem),
                       scheme)
                   .areMonotone();
    } catch (const RunError&) {
        return false; // there is no step
    }
}

Verdict verdictOf(const Problem& problem, const Scheme& scheme) {
    if (isMonotone(problem, scheme)) {
        return Verdict::Monotone;
    }
    try {
        if (degreeOf(scheme) == 0 &&
            hasRealEigenvalueBeyondOne(Weights(analyzedProblem(problem), scheme).matrix())) {
            return Verdict::Unstable;
        }
        Analysis analysis;
        findSpectrum(analysis, analyzedProblem(problem), scheme);
        return verdictOfSpectrum(analysis);
    } catch (const RunError&) {
        return Verdict::Unstable;
    }
}

Stability stabilityOf(const Problem& problem, const Scheme& scheme) {
    Analysis analysis;
    findSpectrum(analysis, analyzedProblem(problem), scheme);
    return {isMonotone(problem, scheme) ? Verdict::Monotone : verdictOfSpectrum(analysis),
            analysis.spectralRadius};
}

} // namespace cutcell::line
