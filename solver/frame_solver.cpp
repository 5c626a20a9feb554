#include "solver/frame_solver.h"

#include "solver/analysis/monotonicity.h"
#include "solver/schemes/discretization.h"

#include <algorithm>

namespace cutcell {
namespace {

constexpr std::size_t checkpointBytesPerRun = std::size_t{40} << 20U;
constexpr int lookAheadUpdates = 3'000'000; // about a millisecond: a slider must not feel it
constexpr int mostLookAheadSteps = 5'000;

State stepOnce(const Problem& problem, const Scheme& scheme, const State& state) {
    State next = state;
    scheme.makeStepper(problem)->step(state, next);
    return next;
}

} // namespace

std::shared_ptr<const Frame> FrameSolver::solve(const FrameRequest& request,
                                                const Progress& progress) {
    const std::size_t parts = request.schemes.size() + 1;
    if (!m_experiment || m_experiment->problem() != request.problem) {
        m_runs.clear();
        m_experiment.reset();
        m_experiment = std::make_unique<Experiment>(request.problem, progress.part(0, parts));
    }
    std::erase_if(m_runs, [&](const KeptRun& run) {
        return std::ranges::count(request.schemes, run.scheme) == 0;
    });

    Frame frame{.problem = request.problem,
                .mesh = m_experiment->mesh(),
                .step = request.step,
                .exact =
                    exactSolution(m_experiment->profile().curve(), request.problem, request.step),
                .exactExtremes = m_experiment->exactBounds(),
                .trueShares = trueShares(analyzedProblem(request.problem)),
                .ghostDemands = GhostDemands(request.problem),
                .runs = {}};
    for (const Scheme& scheme : request.schemes) {
        const Progress part = progress.part(frame.runs.size() + 1, parts);
        part.report(0);
        frame.runs.push_back(solveRun(keptRun(scheme, part), request, part));
    }
    if (const auto run = request.nextStepOfRun;
        run && frame.runs[*run].state->cols() == 1 && !frame.runs[*run].blewUpAt) {
        const State& state = *frame.runs[*run].state;
        frame.nextStep = {stepOnce(request.problem, Scheme::parse("advect-average"), state),
                          stepOnce(request.problem, request.schemes[*run], state)};
    }
    return std::make_shared<const Frame>(std::move(frame));
}

FrameSolver::KeptRun& FrameSolver::keptRun(const Scheme& scheme, const Progress& progress) {
    if (const auto kept = std::ranges::find(m_runs, scheme, &KeptRun::scheme);
        kept != m_runs.end()) {
        return *kept;
    }
    m_runs.push_back({scheme, m_experiment->start(scheme, checkpointBytesPerRun, progress),
                      std::make_shared<const Analysis>(analyze(m_experiment->problem(), scheme)),
                      scheme.name() == "dod" && degreeOf(scheme) == 0
                          ? etaWindow(m_experiment->problem(), scheme)
                          : std::nullopt});
    return m_runs.back();
}

RunFrame FrameSolver::solveRun(KeptRun& run, const FrameRequest& request,
                               const Progress& progress) const {
    Trajectory& trajectory = run.trajectory;
    const int reachSteps =
        std::min({request.lastStep, mostLookAheadSteps,
                  std::max(1, lookAheadUpdates / costOfStep(request.problem, run.scheme))});
    if (run.reachSteps != reachSteps) {
        run.reach = {};
        for (int step = 0; step <= reachSteps; ++step) {
            trajectory.goTo(step);
            run.reach.include(trajectory.extremes());
        }
        run.reachSteps = reachSteps;
    }

    trajectory.goTo(request.step, progress);
    if (run.shownStep != trajectory.step()) {
        run.shownState = std::make_shared<const State>(trajectory.state());
        run.shownStep = trajectory.step();
    }
    return {.state = run.shownState,
            .extremes = trajectory.extremes(),
            .bounds = m_experiment->bounds(run.scheme),
            .blewUpAt = trajectory.step() < request.step ? trajectory.blowUpStep() : std::nullopt,
            .analysis = run.analysis,
            .reach = run.reach,
            .etaWindow = run.etaWindow,
            .measures = request.wantsMeasures
                            ? std::optional(measure(*m_experiment, trajectory, progress))
                            : std::nullopt};
}

} // namespace cutcell
