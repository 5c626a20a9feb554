#include "solver/analysis/monotonicity.h"

#include "solver/input/input_error.h"
#include "solver/model/drawn_data.h"
#include "solver/schemes/discretization.h"
#include "solver/schemes/penalty.h"

namespace cutcell {
namespace {

/// Finds a monotone η, and bisects from there to either end.
std::optional<Range> searchEtaWindow(const Problem& problem, const Scheme& scheme) {
    const auto isMonotone = [&](double eta) {
        try {
            return Weights(problem, scheme.with("eta", eta)).areMonotone();
        } catch (const InputError&) {
            return false; // the implicit step is singular
        }
    };
    const auto edge = [&](double inside, double outside) {
        for (int halving = 0; halving < 58; ++halving) {
            const double middle = halving == 0 ? outside : (inside + outside) / 2;
            (isMonotone(middle) ? inside : outside) = middle;
        }
        return std::abs(inside - std::round(inside)) < 1e-14 ? std::round(inside) : inside;
    };
    for (const double eta : {Penalty::fromKappa(0.5, problem).eta, 1.0, 0.75, 0.5, 0.25, 0.0}) {
        if (isMonotone(eta)) {
            return Range{edge(eta, penaltyRange.low), edge(eta, penaltyRange.high)};
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<NegativeWeight> negativeWeights(const Weights& weights, const Mesh& mesh,
                                            std::size_t most) {
    const Mesh& analyzed = weights.mesh();
    std::vector<NegativeWeight> found;
    for (int row = 0; row < analyzed.size(); ++row) {
        const int trueRow = mesh.cellAtOffset(analyzed.offsetOf(row));
        for (int column = 0; column < analyzed.size(); ++column) {
            if (const double value = weights.matrix()(row, column); value < 0) {
                found.push_back(
                    {trueRow, mesh.wrap(trueRow + analyzed.distance(row, column)), value});
            }
        }
    }
    std::ranges::sort(found, {}, [](const NegativeWeight& one) {
        return std::tuple(one.value, one.row, one.column);
    });
    found.resize(std::min(found.size(), most));
    return found;
}

std::optional<Range> etaWindow(const Problem& problem, const Scheme& scheme) {
    const Problem analyzed = analyzedProblem(problem);
    if (!isPapersSetting(scheme)) {
        return searchEtaWindow(analyzed, scheme);
    }
    // Inequalities I to III. η does not touch k₂'s own weight, so η = 1 tells whether any will do.
    if (!Weights(analyzed, scheme.with("kappa", 0)).areMonotone()) {
        return std::nullopt;
    }
    return Range{Penalty::fromKappa(1, problem).eta, 1};
}

std::variant<Counterexample, NoCounterexample>
findCounterexample(const Problem& problem, const Scheme& scheme, const Analysis& analysis) {
    if (!analysis.weights) {
        return NoCounterexample::HasNoWeights;
    }
    const Mesh mesh(problem);
    const auto worst = negativeWeights(*analysis.weights, mesh, 1);
    if (worst.empty()) {
        return NoCounterexample::IsMonotone;
    }
    if (scheme.gives("premerge") && scheme.value("premerge") != 0) {
        return NoCounterexample::IsPremerged;
    }
    if (Bounds{{0, 1}}.excess(1 - 0.99 * worst.front().value) == 0) {
        return NoCounterexample::IsRoundOff;
    }
    DrawnData data{{{0, 1}}, 1};
    drawCell(data, mesh, worst.front().column, 0);
    return Counterexample{data, worst.front().row};
}

} // namespace cutcell
