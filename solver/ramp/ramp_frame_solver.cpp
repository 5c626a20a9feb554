#include "solver/problem/keys.h"
#include "solver/ramp/analysis/experiment.h"
#include "solver/ramp/ramp_frame.h"
#include "solver/ramp/stepping/schemes.h"
#include "solver/run/snapshots.h"
#include "solver/studies/history.h"

namespace cutcell::ramp {
namespace {

/// The bounds hold the whole run's inflow if that takes under a second to scan, and otherwise as
/// much as passes the step on show.
int stepsOfBounds(const FrameRequest& request) {
    int steps = 3'000'000 / request.problem.cells;
    while (steps < request.step) {
        steps *= 2;
    }
    return std::min(steps, request.lastStep);
}

RunFrame onCutCells(RunFrame run, const Mesh& mesh) {
    const std::vector<Cell>& cells = mesh.cutCells();
    State row(cells.size(), run.state->cols() == 1 ? 1 : 2);
    run.extremes = {};
    for (int place = 0; place < std::ssize(cells); ++place) {
        const Cell cell = cells[place];
        const Coefficients u = coefficientsOf(*run.state, mesh.indexOf(cell));
        row(place, 0) = u(0);
        run.extremes.include(u(0));
        if (row.cols() > 1) {
            const auto [enters, leaves] = mesh.spanOfRampIn(cell);
            const Point halfWay = (leaves - enters) / 2 * Point(1, mesh.slope());
            row(place, 1) = u.dot(basisOf(mesh, cell).derivativesAlong(halfWay));
        }
    }
    run.state = std::make_shared<const State>(std::move(row));
    return run;
}

/// A run that goes on from frame to frame.
class KeptRun {
public:
    KeptRun(const Experiment& experiment, Scheme scheme, const Progress& progress)
        : m_scheme(std::move(scheme)),
          m_trajectory(experiment.start(m_scheme, checkpointBytesPerRun, progress)),
          m_facts{analyze(experiment.mesh(), experiment.problem().lambda, m_scheme), nullptr} {
        for (const Cell triangle : experiment.mesh().triangles()) {
            m_facts.feltCourantNumbers.include(
                penaltyOn(triangle, experiment.mesh(), experiment.problem().lambda, m_scheme)
                    .kappa);
        }
        if (degreeOf(m_scheme) == 0) {
            m_facts.stencil = std::make_shared<const Stencil>(
                stencilOf(experiment.mesh(), experiment.problem().lambda, m_scheme));
        }
    }

    [[nodiscard]] const Scheme& scheme() const { return m_scheme; }
    [[nodiscard]] const RampRun& facts() const { return m_facts; }

    RunFrame frameAt(const Experiment& experiment, const FrameRequest& request,
                     const Progress& progress) {
        lookAhead(experiment, request, progress);
        m_trajectory.goTo(request.step, progress);
        const int step = m_trajectory.step();
        return {.state = m_snapshots.of(m_trajectory),
                .extremes = m_trajectory.extremes(),
                .bounds = m_bounds,
                .blewUpAt = step < request.step ? m_trajectory.blowUpStep() : std::nullopt,
                .earlyRange = m_earlyRange,
                .measures = request.wantsMeasures
                                ? std::optional(experiment.measure(m_trajectory, progress))
                                : std::nullopt,
                .growth =
                    step > m_earlyGrowth.steps ? growthOf(m_trajectory, m_bounds) : m_earlyGrowth};
    }

private:
    void lookAhead(const Experiment& experiment, const FrameRequest& request,
                   const Progress& progress) {
        const int steps = stepsOfBounds(request);
        if (m_stepsOfBounds == steps) {
            return;
        }
        m_bounds = experiment.boundsUpTo(m_scheme, steps, progress);
        const int earlySteps = lookAheadSteps(experiment.mesh().size(), m_scheme, steps);
        m_earlyRange = earlyRangeOf(m_trajectory, earlySteps, m_bounds);
        m_trajectory.goTo(earlySteps);
        m_earlyGrowth = growthOf(m_trajectory, m_bounds);
        m_stepsOfBounds = steps;
    }

    Scheme m_scheme;
    Trajectory m_trajectory;
    RampRun m_facts;
    int m_stepsOfBounds = -1; ///< what the next three were computed for
    Bounds m_bounds;
    Extremes m_earlyRange;
    Growth m_earlyGrowth{};
    Snapshots m_snapshots;
};

class RampFrameSolver final : public FrameSolver {
public:
    std::shared_ptr<const Frame> solve(const FrameRequest& request,
                                       const Progress& progress) override {
        dropWhatHasChanged(request);
        RampFrame frame{Frame{request.step}, m_experiment->mesh()};
        for (const Scheme& scheme : request.schemes) {
            const Progress part = progress.part(frame.runs.size(), request.schemes.size());
            part.report(0);
            if (const auto error = failureOf([&] { addRun(frame, scheme, request, part); })) {
                frame.runs.push_back({.failure = error});
                frame.rampRuns.emplace_back();
                frame.verdicts.emplace_back();
            }
        }
        auto along = std::make_shared<Frame>(static_cast<const Frame&>(frame));
        for (RunFrame& run : along->runs) {
            if (!run.failure) {
                run = onCutCells(run, frame.mesh);
            }
        }
        frame.alongRamp = along;
        return std::make_shared<const RampFrame>(std::move(frame));
    }

private:
    /// If it throws, the frame is as it was.
    void addRun(RampFrame& frame, const Scheme& scheme, const FrameRequest& request,
                const Progress& progress) {
        auto run = std::ranges::find(m_runs, scheme, &KeptRun::scheme);
        if (run == m_runs.end()) {
            run = m_runs.emplace(run, *m_experiment, scheme, progress);
        }
        frame.runs.push_back(run->frameAt(*m_experiment, request, progress));
        frame.exactExtremes.include(frame.runs.back().bounds);
        frame.rampRuns.push_back(run->facts());
        frame.verdicts.emplace_back(run->facts().analysis.verdict);
    }

    void dropWhatHasChanged(const FrameRequest& request) {
        if (!m_experiment || m_experiment->problem() != request.problem) {
            m_runs.clear();
            m_experiment = std::make_unique<Experiment>(request.problem);
        }
        std::erase_if(m_runs, [&](const KeptRun& run) {
            return std::ranges::count(request.schemes, run.scheme()) == 0;
        });
    }

    std::unique_ptr<Experiment> m_experiment;
    std::vector<KeptRun> m_runs;
};

} // namespace

std::unique_ptr<FrameSolver> makeRampFrameSolver() {
    return std::make_unique<RampFrameSolver>();
}

} // namespace cutcell::ramp
