#include "solver/ramp/ramp_model.h"

#include "solver/input/run_error.h"
#include "solver/ramp/analysis/analysis.h"
#include "solver/ramp/analysis/experiment.h"
#include "solver/ramp/stepping/schemes.h"
#include <cmath>

namespace cutcell::ramp {
namespace {

/// With no triangle, an uncut cell stands in.
SmallCell smallCellOf(const Problem& problem) {
    const Mesh mesh(problem);
    return seenBy(mesh.smallCell().value_or(Cell{0, problem.cells - 1}), mesh, problem.lambda);
}

std::vector<SmallCell> smallCellsOf(const Problem& problem) {
    const Mesh mesh(problem);
    std::vector<SmallCell> cells;
    for (const Cell triangle : mesh.triangles()) {
        cells.push_back(seenBy(triangle, mesh, problem.lambda));
    }
    return cells;
}

Parameter alphaOfTriangle() {
    Parameter alpha = alphaParameter();
    alpha.tooltip =
        translatable("It places the ramp so that the triangle T is the fraction α of a cell.");
    alpha.rivals = {"ramp-start", "triangle-at"};
    alpha.implied = [](const Problem& problem) { return smallCellOf(problem).alpha; };
    return alpha;
}

Parameter cellsPerSide() {
    Parameter cells = cellsParameter();
    cells.tooltip =
        translatable("There are N × N cells of width h = 1/N before the ramp cuts them.");
    cells.range = {8, 1024, Range::Kind::Whole};
    cells.slider.left = cells.range.low;
    cells.slider.right = cells.range.high;
    cells.slider.notches = {{8, "8", Snap::No}, {100, "100"}, {1024, "1024", Snap::No}};
    return cells;
}

Parameter angleParameter() {
    return {.name = "angle",
            .symbol = "γ",
            .caption = translatable("angle"),
            .meaning = "The ramp's angle in degrees",
            .tooltip = translatable("The ramp's angle in degrees. The flow is parallel to it."),
            .range = {10, 45},
            .usual = 30,
            .slider = {.left = 10,
                       .right = 45,
                       .resolution = 0.5,
                       .keyStep = 1,
                       .notches = {{10, "10°", Snap::No}, {30, "30°"}, {45, "45°", Snap::No}}},
            .usualSweep = "10:45:71"};
}

Parameter startParameter() {
    return {.name = "ramp-start",
            .symbol = "x₀",
            .caption = translatable("foot of the ramp"),
            .meaning = "Where the ramp leaves the bottom, in place of --alpha",
            .tooltip = translatable("It places the ramp, in place of α."),
            .range = {1e-9, 1, Range::Kind::RealBelowHigh},
            .usual = 0.2,
            .slider = {.left = 0.001,
                       .right = 0.99,
                       .resolution = 0.001,
                       .keyStep = 0.001,
                       .notches = {{0.2, "0.2", Snap::No}, {0.5, "0.5", Snap::No}}},
            .rank = Rank::Folded,
            .usualSweep = "0.1:0.3:101",
            .rivals = {"alpha"},
            .implied = [](const Problem& problem) { return Mesh(problem).start(); }};
}

Parameter triangleParameter() {
    const auto placeOfT = [](const Problem& problem) {
        const Mesh mesh(problem);
        return mesh.smallCell().value_or(Cell()).i / static_cast<double>(problem.cells);
    };
    const auto keepRampInPlace = [](Problem& problem) {
        problem.set("ramp-start", startParameter().givenOrImplied(problem));
    };
    return {.name = "triangle-at",
            .symbol = "",
            .caption = translatable("T is near x ="),
            .meaning = "The triangle nearest to this x is T, in place of the smallest",
            .tooltip =
                translatable("Which triangle is the small cell T. The ramp stays where it is."),
            .range = {0, 1},
            .usual = 0.5,
            .slider = {.notches = {{0.5, "0.5", Snap::No}}},
            .rank = Rank::Folded,
            .rivals = {"alpha"},
            .implied = placeOfT,
            .beforeSet = keepRampInPlace};
}

Problem withoutData(const Problem& problem) {
    Problem analyzed = problem;
    analyzed.initial = Problem().initial;
    analyzed.beta = 1;
    return analyzed;
}

Verdict verdictOnRamp(const Problem& problem, const Scheme& scheme) {
    try {
        return verdictOf(Mesh(problem), problem.lambda, scheme);
    } catch (const RunError&) {
        return Verdict::Unstable; // there is no step
    }
}

Stability stabilityOnRamp(const Problem& problem, const Scheme& scheme) {
    const Analysis analysis = analyze(Mesh(problem), problem.lambda, scheme);
    return {analysis.verdict, analysis.spectralRadius};
}

/// A triangle with the legs a and a tan γ has α = ½a² tan γ, and the inflow a sin γ = √(α sin 2γ).
bool isMonotoneOnTriangle(const Problem& problem, const Scheme& scheme, double alpha) {
    const Mesh mesh(problem);
    const double inflow = std::sqrt(2 * alpha * mesh.flow().prod());
    const auto penalty = scheme.etaRule().findPenaltyOn({alpha, problem.lambda * inflow});
    constexpr double roundOff = 16 * std::numeric_limits<double>::epsilon();
    return penalty && penalty->eta >= -roundOff && penalty->kappa >= 0 &&
           penalty->kappa <= 1 + roundOff && problem.lambda <= largestMonotoneLambda(mesh);
}

bool isMonotoneOnRamp(const Problem& problem, const Scheme& scheme) {
    return degreeOf(scheme) == 0 && verdictOnRamp(problem, scheme) == Verdict::Monotone;
}

std::optional<MapAxes> mapAxesOf(const Scheme& scheme) {
    return scheme.type().hasEta() ? std::optional(MapAxes()) : std::nullopt;
}

Problem mappedProblem(const Problem& problem, const Scheme& scheme) {
    Problem mapped = withoutData(problem);
    mapped.cells = degreeOf(scheme) == 0 ? problem.cells : std::min(problem.cells, 20);
    return mapped;
}

} // namespace

const Model& model() {
    static const Model entry{
        .name = "ramp",
        .parameters = {alphaOfTriangle(), lambdaParameter(), betaParameter(), cellsPerSide(),
                       angleParameter(), startParameter(), triangleParameter()},
        .variables = Variables::XAndY,
        .schemeTypes = schemeTypes(),
        .isPeriodic = false,
        .hasSlowMotion = false,
        .takesDrawnData = false,
        .measuresGrowth = true,
        .cellCount = [](const Problem& problem) { return Mesh(problem).size(); },
        .smallCellOf = smallCellOf,
        .smallCellsOf = smallCellsOf,
        .makeExperiment = [](const Problem& problem, const Progress&)
            -> std::unique_ptr<ExperimentBase> { return std::make_unique<Experiment>(problem); },
        .analyzedProblem = withoutData,
        .verdictOf = verdictOnRamp,
        .isMonotone = isMonotoneOnRamp,
        .stabilityOf = stabilityOnRamp,
        .isMonotoneAt = isMonotoneOnTriangle,
        .largestAlpha = [](const Problem& problem) { return Mesh(problem).slope() / 2; },
        .mapAxesOf = mapAxesOf,
        .mappedProblem = mappedProblem};
    return entry;
}

} // namespace cutcell::ramp
