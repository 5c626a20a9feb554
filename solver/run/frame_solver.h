#pragma once

#include "solver/run/model.h"
#include "solver/run/trajectory.h"

namespace cutcell {

/// Computes frames, and keeps what the next request may use again: moving one run's η leaves the
/// other runs where they stand, and the next step costs one step. For one thread at a time.
class FrameSolver {
public:
    std::shared_ptr<const Frame> solve(const Model& model, const FrameRequest& request,
                                       const Progress& progress);

private:
    struct KeptRun {
        Scheme scheme;
        Trajectory trajectory;
        RunAnalyst analyst;
        Snapshots snapshots{};
        // What a look at the early steps has found.
        int earlySteps = -1;
        Bounds bounds{};
        std::shared_ptr<const EarlySteps> early{};
        Growth earlyGrowth{};
    };
    KeptRun& keptRun(const Scheme& scheme, const Progress& progress);
    void lookAhead(KeptRun& run, const FrameRequest& request, const Progress& progress) const;
    RunFrame solveRun(KeptRun& run, const FrameRequest& request, const Progress& progress) const;

    const Model* m_model = nullptr;
    Problem m_problem;
    std::unique_ptr<ExperimentBase> m_experiment;
    std::vector<KeptRun> m_runs;
};

/// Up to the step at which the run stands.
Growth growthOf(const Trajectory& run, const Bounds& bounds);

/// The bounds hold the whole run's inflow if that takes under a second to scan, and otherwise as
/// much as passes the step on show.
int stepsOfBounds(const Problem& problem, int shownStep, int lastStep);

/// NaN where a formula fails. That may be at a point which no run needs, and must not stop them.
double exactInSmallCellOf(const ExperimentBase& experiment, int step);

} // namespace cutcell
