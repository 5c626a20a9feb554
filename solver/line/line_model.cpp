#include "solver/line/line_model.h"

#include "solver/line/analysis/analysis.h"
#include "solver/line/analysis/experiment.h"

namespace cutcell::line {
namespace {

Parameter cutAtParameter() {
    return {.name = "cut-at",
            .symbol = "x",
            .caption = translatable("position of the cut"),
            .meaning = "A point in the cell to cut",
            .tooltip = translatable("The cell that holds this point is cut."),
            .range = {0, 1, Range::Kind::RealBelowHigh},
            .usual = 0.5,
            .slider = {.right = 0.99, .notches = {{0, "0", Snap::No}, {0.5, "0.5"}}},
            .rank = Rank::Folded};
}

bool isMonotoneAt(const Problem& problem, const Scheme& scheme, double alpha) {
    Problem changed = problem;
    changed.set("alpha", alpha);
    return isMonotone(changed, scheme);
}

} // namespace

const Model& model() {
    static const Model entry{
        .name = "line",
        .parameters = {alphaParameter(), lambdaParameter(), betaParameter(), cellsParameter(),
                       cutAtParameter()},
        .variables = Variables::X,
        .schemeTypes = lineSchemeTypes(),
        .isPeriodic = true,
        .hasSlowMotion = true,
        .takesDrawnData = true,
        .measuresGrowth = false,
        .cellCount = [](const Problem& problem) { return Mesh(problem).size(); },
        .smallCellOf = smallCellOf,
        .smallCellsOf = [](const Problem& problem) { return std::vector{smallCellOf(problem)}; },
        .makeExperiment = [](const Problem& problem,
                             const Progress& progress) -> std::unique_ptr<ExperimentBase> {
            return std::make_unique<Experiment>(problem, progress);
        },
        .analyzedProblem = [](const Problem& problem) { return analyzedProblem(problem); },
        .verdictOf = verdictOf,
        .isMonotone = isMonotone,
        .stabilityOf = stabilityOf,
        .isMonotoneAt = isMonotoneAt,
        .largestAlpha = [](const Problem&) { return alphaParameter().range.high; },
        .mapAxesOf = [](const Scheme& scheme) { return lineSchemeOf(scheme).map; },
        .mappedProblem =
            [](const Problem& problem, const Scheme& scheme) {
                return analyzedProblem(problem, degreeOf(scheme) == 0 ? 65 : 17);
            }};
    return entry;
}

} // namespace cutcell::line
