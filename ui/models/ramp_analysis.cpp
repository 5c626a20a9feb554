#include "solver/ramp/analysis/analysis.h"
#include "solver/ramp/analysis/experiment.h"
#include "solver/ramp/stepping/schemes.h"
#include "solver/run/frame_solver.h"
#include "ui/models/looks.h"

namespace cutcell::ramp {
namespace {

/// Cells count from 1, and the inflow is column 0.
QString negativeWeightsOnRamp(const Mesh& mesh, const Stencil& stencil) {
    QStringList items;
    for (const auto& [cell, source, value] : negativeWeights(mesh, stencil, mostNegativeWeights)) {
        items << json::object(
            {{"row", json::number(mesh.indexOf(cell) + 1)},
             {"column", json::number(source.isOutside() ? 0 : mesh.indexOf(source) + 1)},
             {"value", json::number(value)}});
    }
    return json::list(items);
}

Growth measuredGrowth(const Experiment& experiment, const Scheme& scheme, int lastStep) {
    const int steps = studyHorizon(experiment.mesh().size(), {scheme}, 0, lastStep);
    Trajectory run = experiment.start(scheme);
    run.goTo(steps);
    return growthOf(run, experiment.boundsUpTo(scheme, steps));
}

} // namespace

json::Members analysisOf(const Scene& scene, const Scheme& scheme) {
    const Problem& problem = scene.problem;
    const Experiment experiment(problem);
    const Mesh& mesh = experiment.mesh();
    const Analysis analysis = analyze(mesh, problem.lambda, scheme);
    const Growth growth = measuredGrowth(experiment, scheme, scene.lastStep());
    json::Members members{{"verdict", json::word(verdictName(analysis.verdict))},
                          {"spectral_radius", json::number(analysis.spectralRadius)},
                          {"ramp_gain", json::number(analysis.relay.gain)},
                          {"ramp_burst", json::number(analysis.relay.burst.value_or(NAN))},
                          {"growth", json::number(growth.factor)},
                          {"growth_steps", json::number(growth.steps)},
                          {"largest_monotone_lambda", json::number(largestMonotoneLambda(mesh))}};
    if (const auto small = mesh.smallCell(); small && scheme.type().hasEta()) {
        const Penalty penalty = penaltyOn(*small, mesh, problem.lambda, scheme);
        members.insert(members.end(), {{"eta", json::number(penalty.eta)},
                                       {"kappa", json::number(penalty.kappa)}});
    }
    members.emplace_back("negative_weights",
                         degreeOf(scheme) == 0
                             ? negativeWeightsOnRamp(mesh, stencilOf(mesh, problem.lambda, scheme))
                             : "null");
    return members;
}

} // namespace cutcell::ramp
