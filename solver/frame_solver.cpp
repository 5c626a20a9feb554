#include "solver/frame_solver.h"

#include <algorithm>

namespace cutcell {
namespace {

constexpr std::size_t checkpointBytesPerRun = std::size_t{40} << 20U;
constexpr int lookAheadUpdates = 3'000'000; // about a millisecond: a slider must not feel it
constexpr int mostLookAheadSteps = 5'000;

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

    const Curve initial = m_experiment->profile().curve();
    Frame frame{.problem = request.problem,
                .mesh = m_experiment->mesh(),
                .step = request.step,
                .exact = exactSolution(initial, request.problem, request.step),
                .exactExtremes = {},
                .trueShares = trueShares(analyzedProblem(request.problem)),
                .runs = {}};
    for (const CurvePoint point : initial) {
        frame.exactExtremes.include(point.u);
    }
    for (const Scheme& scheme : request.schemes) {
        const Progress part = progress.part(frame.runs.size() + 1, parts);
        part.report(0);
        frame.runs.push_back(solveRun(keptRun(scheme), request, part));
    }
    return std::make_shared<const Frame>(std::move(frame));
}

FrameSolver::KeptRun& FrameSolver::keptRun(const Scheme& scheme) {
    if (const auto kept = std::ranges::find(m_runs, scheme, &KeptRun::scheme);
        kept != m_runs.end()) {
        return *kept;
    }
    m_runs.push_back({scheme, m_experiment->start(scheme, checkpointBytesPerRun),
                      std::make_shared<const Analysis>(analyze(m_experiment->problem(), scheme))});
    return m_runs.back();
}

RunFrame FrameSolver::solveRun(KeptRun& run, const FrameRequest& request,
                               const Progress& progress) const {
    Trajectory& trajectory = run.trajectory;
    const int reachSteps =
        std::min({request.lastStep, mostLookAheadSteps,
                  lookAheadUpdates / static_cast<int>(trajectory.state().size())});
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
            .bounds = m_experiment->bounds(),
            .blewUpAt = trajectory.step() < request.step ? trajectory.blowUpStep() : std::nullopt,
            .analysis = run.analysis,
            .reach = run.reach};
}

} // namespace cutcell
