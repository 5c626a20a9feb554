#include "solver/ramp/ramp_model.h"

#include "solver/problem/keys.h"
#include "solver/ramp/analysis/experiment.h"
#include "solver/ramp/ramp_frame.h"
#include "solver/ramp/stepping/schemes.h"
#include "solver/studies/solution_table.h"

namespace cutcell::ramp {
namespace {

Parameter cellsPerSide() {
    Parameter cells = problemParameter("cells");
    cells.range = {8, 1024, Range::Kind::Whole};
    return cells;
}

/// With no triangle, an uncut cell stands in.
Problem seenBySmallCell(const Problem& problem) {
    const Mesh mesh(problem);
    return seenBy(mesh.smallCell().value_or(Cell{0, problem.cells - 1}), mesh, problem.lambda);
}

RunReport writeRampTable(const TableRequest& request, const TextSink& write,
                         const Progress& progress) {
    const Experiment experiment(request.problem);
    const Mesh& mesh = experiment.mesh();
    for (const Scheme& scheme :
         request.schemes) { // a formula that is not finite is refused before any output
        std::ignore = experiment.boundsUpTo(scheme, request.steps.last, progress.part(0, 100));
    }
    const auto placeOf = [&](int index) {
        const Cell cell = mesh.cellAt(index);
        return std::to_string(cell.i + 1) + ',' + std::to_string(cell.j + 1) + ',' +
               formatNumber(mesh.fractionOf(cell));
    };
    const auto slopesOf = [&](const State& state, int index) {
        const Basis basis = basisOf(mesh, mesh.cellAt(index));
        const Coefficients u = mesh.cellsPerSide() * coefficientsOf(state, index);
        return std::vector{u.dot(basis.derivativesAlong(Point::UnitX())) + 0.0,
                           u.dot(basis.derivativesAlong(Point::UnitY())) + 0.0};
    };
    return writeRuns(request, experiment, {"i,j,fraction", placeOf, "slope_x,slope_y", slopesOf},
                     write, progress);
}

Problem withoutData(const Problem& problem) {
    Problem analyzed = problem;
    analyzed.initial = Problem().initial;
    analyzed.beta = 1;
    return analyzed;
}

Verdict verdictOnRamp(const Problem& problem, const Scheme& scheme) {
    return verdictOf(Mesh(problem), problem.lambda, scheme);
}

bool isMonotoneOnRamp(const Problem& problem, const Scheme& scheme) {
    return degreeOf(scheme) == 0 && verdictOnRamp(problem, scheme) == Verdict::Monotone;
}

std::optional<MapAxes> mapAxesOf(const Scheme& scheme) {
    return scheme.takes("kappa") ? std::optional(MapAxes{"lambda", "kappa"}) : std::nullopt;
}

Problem mappedProblem(const Problem& problem, const Scheme& scheme) {
    Problem mapped = withoutData(problem);
    mapped.cells = degreeOf(scheme) == 0 ? problem.cells : std::min(problem.cells, 20);
    return mapped;
}

} // namespace
} // namespace cutcell::ramp

namespace cutcell {

const Model& rampModel() {
    static const Model model{
        .name = "ramp",
        .parameters = {problemParameter("alpha"), problemParameter("lambda"),
                       problemParameter("beta"), ramp::cellsPerSide(), problemParameter("angle"),
                       problemParameter("ramp-start")},
        .variables = Variables::XAndY,
        .schemeTypes = ramp::schemeTypes(),
        .isPeriodic = false,
        .hasSlowMotion = false,
        .cellCount = [](const Problem& problem) { return ramp::Mesh(problem).size(); },
        .seenBySmallCell = ramp::seenBySmallCell,
        .makeExperiment = [](const Problem& problem,
                             const Progress&) -> std::unique_ptr<ExperimentBase> {
            return std::make_unique<ramp::Experiment>(problem);
        },
        .makeFrameSolver = ramp::makeRampFrameSolver,
        .writeSolutionTable = ramp::writeRampTable,
        .analyzedProblem = ramp::withoutData,
        .verdictOf = ramp::verdictOnRamp,
        .isMonotone = ramp::isMonotoneOnRamp,
        .mapAxesOf = ramp::mapAxesOf,
        .mappedProblem = ramp::mappedProblem};
    return model;
}

} // namespace cutcell
