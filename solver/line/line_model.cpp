#include "solver/line/line_model.h"

#include "solver/line/analysis/analysis.h"
#include "solver/line/analysis/experiment.h"
#include "solver/studies/solution_table.h"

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
            .isFolded = true};
}

std::vector<double> legendreCoefficientsOf(const State& state, int cell) {
    std::vector<double> coefficients;
    for (int mode = 1; mode <= highestDegree; ++mode) {
        coefficients.push_back(mode < state.cols() ? state(cell, mode) : 0);
    }
    return coefficients;
}

RunReport writeLineTable(const TableRequest& request, const TextSink& write,
                         const Progress& progress) {
    const Experiment experiment(request.problem, progress.part(0, 100));
    const auto placeOf = [&mesh = experiment.mesh()](int cell) {
        return formatNumber(mesh.left(cell)) + ',' + formatNumber(mesh.width(cell));
    };
    return writeRuns(request, experiment,
                     {"x_left,width", placeOf, "c1,c2,c3", legendreCoefficientsOf}, write,
                     progress);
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
        .makeExperiment = [](const Problem& problem,
                             const Progress& progress) -> std::unique_ptr<ExperimentBase> {
            return std::make_unique<Experiment>(problem, progress);
        },
        .makeFrameSolver = makeLineFrameSolver,
        .writeSolutionTable = writeLineTable,
        .analyzedProblem = [](const Problem& problem) { return analyzedProblem(problem); },
        .verdictOf = verdictOf,
        .isMonotone = isMonotone,
        .mapAxesOf = [](const Scheme& scheme) { return lineSchemeOf(scheme).map; },
        .mappedProblem =
            [](const Problem& problem, const Scheme& scheme) {
                return analyzedProblem(problem, degreeOf(scheme) == 0 ? 65 : 17);
            }};
    return entry;
}

} // namespace cutcell::line
