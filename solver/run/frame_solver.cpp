#include "solver/run/frame_solver.h"

namespace cutcell {
namespace {

/// How many steps a frame may look ahead without a slider feeling it.
int lookAheadSteps(int cells, const Scheme& scheme, int lastStep) {
    constexpr int updates = 3'000'000; // about a millisecond
    constexpr int mostSteps = 5'000;
    return std::min({lastStep, mostSteps, std::max(1, updates / costOfStep(cells, scheme))});
}

double smallCellIn(const State& state, const ExperimentBase& experiment) {
    const auto cell = experiment.smallCell();
    return cell ? state(*cell, 0) : NAN;
}

EarlySteps earlyStepsOf(Trajectory& trajectory, int steps, const Bounds& bounds,
                        const ExperimentBase& experiment) {
    const double farOut = EarlySteps::farOut * (bounds.greatest - bounds.least);
    EarlySteps early{bounds};
    for (int step = 0; step <= steps; ++step) {
        trajectory.goTo(step);
        const Extremes now = trajectory.extremes();
        if (bounds.excess(now.greatest) > farOut || bounds.excess(now.least) < -farOut) {
            break;
        }
        early.range.include(now);
        early.smallCell.push_back(smallCellIn(trajectory.state(), experiment));
    }
    return early;
}

} // namespace

int stepsOfBounds(const Problem& problem, int shownStep, int lastStep) {
    constexpr int cellsScanned = 3'000'000;
    int steps = cellsScanned / problem.cells;
    while (steps < shownStep) {
        steps *= 2;
    }
    return std::min(steps, lastStep);
}

double exactInSmallCellOf(const ExperimentBase& experiment, int step) {
    try {
        return experiment.exactInSmallCell(step);
    } catch (const InputError&) {
        return NAN;
    }
}

Growth growthOf(const Trajectory& run, const Bounds& bounds) {
    const bool hasGrown = bounds.magnitude() > 0 && bounds.areLeftBy(run.reached());
    return {hasGrown ? std::max(1.0, run.reached().magnitude() / bounds.magnitude()) : 1,
            run.step()};
}

std::shared_ptr<const Frame> FrameSolver::solve(const Model& model, const FrameRequest& request,
                                                const Progress& progress) {
    const std::size_t parts = request.schemes.size() + 1;
    if (!m_experiment || m_model != &model || m_problem != request.problem) {
        m_runs.clear();
        m_experiment.reset(); // first, since the next may be large, or may fail
        m_experiment = model.makeExperiment(request.problem, progress.part(0, parts));
        m_model = &model;
        m_problem = request.problem;
    }
    std::erase_if(m_runs, [&](const KeptRun& run) {
        return std::ranges::count(request.schemes, run.scheme) == 0;
    });

    Frame frame = m_experiment->frameAt(request.step);
    frame.exactInSmallCell = exactInSmallCellOf(*m_experiment, request.step);
    for (const Scheme& scheme : request.schemes) {
        const Progress part = progress.part(frame.runs.size() + 1, parts);
        part.report(0);
        RunFrame& run = frame.runs.emplace_back();
        run.failure = failureOf([&] { run = solveRun(keptRun(scheme, part), request, part); });
        frame.exactExtremes.include(run.bounds);
    }
    return std::make_shared<const Frame>(std::move(frame));
}

FrameSolver::KeptRun& FrameSolver::keptRun(const Scheme& scheme, const Progress& progress) {
    if (const auto kept = std::ranges::find(m_runs, scheme, &KeptRun::scheme);
        kept != m_runs.end()) {
        return *kept;
    }
    Trajectory trajectory = m_experiment->start(scheme, checkpointBytesPerRun, progress);
    m_runs.push_back({scheme, std::move(trajectory), m_experiment->analystOf(scheme)});
    return m_runs.back();
}

void FrameSolver::lookAhead(KeptRun& run, const FrameRequest& request,
                            const Progress& progress) const {
    const int steps = stepsOfBounds(request.problem, request.step, request.lastStep);
    const Bounds bounds = m_experiment->boundsUpTo(run.scheme, steps, progress);
    const int cells = static_cast<int>(run.trajectory.state().rows());
    const int earlySteps = lookAheadSteps(cells, run.scheme, steps);
    if (earlySteps == run.earlySteps && bounds == run.bounds) {
        return;
    }
    run.early = std::make_shared<const EarlySteps>(
        earlyStepsOf(run.trajectory, earlySteps, bounds, *m_experiment));
    if (m_model->measuresGrowth) {
        run.trajectory.goTo(earlySteps);
        run.earlyGrowth = growthOf(run.trajectory, bounds);
    }
    run.earlySteps = earlySteps;
    run.bounds = bounds;
}

RunFrame FrameSolver::solveRun(KeptRun& run, const FrameRequest& request,
                               const Progress& progress) const {
    lookAhead(run, request, progress);
    Trajectory& trajectory = run.trajectory;
    trajectory.goTo(request.step, progress);
    RunFrame frame{.state = run.snapshots.of(trajectory),
                   .smallCell = smallCellIn(trajectory.state(), *m_experiment),
                   .extremes = trajectory.extremes(),
                   .reached = trajectory.reached(),
                   .bounds = run.bounds,
                   .blewUpAt =
                       trajectory.step() < request.step ? trajectory.blowUpStep() : std::nullopt,
                   .early = run.early};
    if (request.wantsMeasures) {
        frame.measures = m_experiment->measure(trajectory, progress);
    }
    if (m_model->measuresGrowth) {
        const bool isEarly = trajectory.step() <= run.earlyGrowth.steps;
        frame.growth = isEarly ? run.earlyGrowth : growthOf(trajectory, run.bounds);
    }
    run.analyst(frame, trajectory, request, progress);
    return frame;
}

} // namespace cutcell
