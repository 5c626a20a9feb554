#include "solver/line/analysis/deferred_analysis.h"
#include "solver/line/line_frame.h"
#include "solver/line/line_model.h"
#include "solver/run/snapshots.h"
#include "solver/studies/history.h"

#include <algorithm>

namespace cutcell::line {
namespace {

State stepOnce(const Problem& problem, const Scheme& scheme, const State& state) {
    State next = state;
    makeStepper(problem, scheme)->step(state, next);
    return next;
}

bool canStepSlowly(const RunFrame& run) {
    return !run.failure && !run.blewUpAt && run.state->cols() == 1;
}

std::map<int, double> earlierAverages(Trajectory& trajectory, const Mesh& mesh,
                                      const Analysis& analysis, const Progress& progress) {
    std::map<int, double> averages;
    if (analysis.weights && trajectory.step() > 0) {
        const State& earlier = trajectory.previousState(progress);
        const int last = offset::farRight + 2;
        for (int cell = offset::farLeft + 2 - analysis.weights->mesh().size(); cell <= last;
             ++cell) {
            averages[cell] = earlier(mesh.cellAtOffset(cell), 0);
        }
    }
    return averages;
}

class LineFrameSolver final : public FrameSolver {
public:
    std::shared_ptr<const Frame> solve(const FrameRequest& request,
                                       const Progress& progress) override;

private:
    struct KeptRun {
        Scheme scheme;
        Trajectory trajectory;
        std::shared_ptr<DeferredAnalysis> analysis;
        Extremes earlyRange{};
        int earlySteps = -1;
        Snapshots snapshots{};
        std::map<int, double> earlierAverages{};
        int shownStep = -1;
    };

    /// If it throws, the frame is as it was.
    void addRun(LineFrame& frame, const Scheme& scheme, const FrameRequest& request,
                const Progress& progress);
    KeptRun& keptRun(const Scheme& scheme, const Progress& progress);
    RunFrame solveRun(KeptRun& run, const FrameRequest& request, const Progress& progress) const;

    std::unique_ptr<Experiment> m_experiment;
    std::vector<KeptRun> m_runs;
};

std::shared_ptr<const Frame> LineFrameSolver::solve(const FrameRequest& request,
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

    LineFrame frame{Frame{request.step, m_experiment->exactBounds()}, m_experiment->mesh(),
                    exactSolution(m_experiment->profile().curve(), request.problem, request.step),
                    trueShares(analyzedProblem(request.problem))};
    for (const Scheme& scheme : request.schemes) {
        const Progress part = progress.part(frame.runs.size() + 1, parts);
        part.report(0);
        if (const auto error = failureOf([&] { addRun(frame, scheme, request, part); })) {
            frame.runs.push_back({.failure = error});
            frame.lineRuns.emplace_back();
            frame.verdicts.emplace_back();
        }
    }
    if (const auto run = request.nextStepOfRun; run && canStepSlowly(frame.runs[*run])) {
        const State& state = *frame.runs[*run].state;
        frame.nextStep = {stepOnce(request.problem, lineScheme("advect-average"), state),
                          stepOnce(request.problem, request.schemes[*run], state)};
    }
    return std::make_shared<const LineFrame>(std::move(frame));
}

void LineFrameSolver::addRun(LineFrame& frame, const Scheme& scheme, const FrameRequest& request,
                             const Progress& progress) {
    KeptRun& run = keptRun(scheme, progress);
    if (!request.mayDeferVerdicts || !run.analysis->isSlow()) {
        run.analysis->compute();
    }
    frame.runs.push_back(solveRun(run, request, progress));
    frame.lineRuns.push_back({run.analysis->current(), run.earlierAverages});
    const Analysis& analysis = *frame.lineRuns.back().analysis;
    frame.verdicts.push_back(analysis.isPending ? std::nullopt : std::optional(analysis.verdict));
    if (analysis.isPending) {
        frame.deferredWork.emplace_back([deferred = run.analysis] { deferred->compute(); });
    }
}

LineFrameSolver::KeptRun& LineFrameSolver::keptRun(const Scheme& scheme, const Progress& progress) {
    if (const auto kept = std::ranges::find(m_runs, scheme, &KeptRun::scheme);
        kept != m_runs.end()) {
        return *kept;
    }
    m_runs.push_back({scheme, m_experiment->start(scheme, checkpointBytesPerRun, progress),
                      std::make_shared<DeferredAnalysis>(m_experiment->problem(), scheme)});
    return m_runs.back();
}

RunFrame LineFrameSolver::solveRun(KeptRun& run, const FrameRequest& request,
                                   const Progress& progress) const {
    Trajectory& trajectory = run.trajectory;
    const int earlySteps = lookAheadSteps(request.problem.cells, run.scheme, request.lastStep);
    if (run.earlySteps != earlySteps) {
        run.earlyRange = earlyRangeOf(trajectory, earlySteps, m_experiment->bounds(run.scheme));
        run.earlySteps = earlySteps;
    }

    trajectory.goTo(request.step, progress);
    if (run.shownStep != trajectory.step()) {
        run.earlierAverages =
            earlierAverages(trajectory, m_experiment->mesh(), *run.analysis->current(), progress);
        run.shownStep = trajectory.step();
    }
    return {.state = run.snapshots.of(trajectory),
            .extremes = trajectory.extremes(),
            .bounds = m_experiment->bounds(run.scheme),
            .blewUpAt = trajectory.step() < request.step ? trajectory.blowUpStep() : std::nullopt,
            .earlyRange = run.earlyRange,
            .measures = request.wantsMeasures
                            ? std::optional(m_experiment->measure(trajectory, progress))
                            : std::nullopt};
}

} // namespace

std::unique_ptr<FrameSolver> makeLineFrameSolver() {
    return std::make_unique<LineFrameSolver>();
}

} // namespace cutcell::line
