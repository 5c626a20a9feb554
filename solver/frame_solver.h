#pragma once

#include "solver/experiment.h"
#include "solver/frame.h"

namespace cutcell {

struct FrameRequest {
    Problem problem;
    std::vector<Scheme> schemes;
    int step = 0;
    int lastStep = 0;
    bool wantsMeasures = false;
    std::optional<int> nextStepOfRun{};
};

/// Computes frames, and keeps what the next request may use again: moving one run's η leaves the
/// other runs where they stand, and the next step costs one step. For one thread at a time.
class FrameSolver {
public:
    std::shared_ptr<const Frame> solve(const FrameRequest& request, const Progress& progress = {});

private:
    struct KeptRun {
        Scheme scheme;
        Trajectory trajectory;
        std::shared_ptr<const Analysis> analysis;
        std::optional<Range> etaWindow;
        Extremes reach{};
        int reachSteps = -1;
        std::shared_ptr<const State> shownState{};
        int shownStep = -1;
    };

    KeptRun& keptRun(const Scheme& scheme, const Progress& progress);
    RunFrame solveRun(KeptRun& run, const FrameRequest& request, const Progress& progress) const;

    std::unique_ptr<Experiment> m_experiment;
    std::vector<KeptRun> m_runs;
};

} // namespace cutcell
