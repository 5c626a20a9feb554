#include "solver/line/analysis/monotonicity.h"

#include "solver/line/mesh/initial_data.h"

namespace cutcell::line {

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
    if (const auto premerge = lineSchemeOf(scheme).premergeKey;
        !premerge.empty() && scheme.value(premerge) != 0) {
        return NoCounterexample::IsPremerged;
    }
    if (Bounds{{0, 1}}.excess(1 - 0.99 * worst.front().value) == 0) {
        return NoCounterexample::IsRoundOff;
    }
    DrawnData data{{{0, 1}}, 1};
    drawCell(data, mesh, worst.front().column, 0);
    return Counterexample{data, worst.front().row};
}

} // namespace cutcell::line
