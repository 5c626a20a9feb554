#pragma once

#include "solver/input/run_error.h"
#include "solver/problem/problem.h"
#include "solver/run/experiment_base.h"

#include <functional>
#include <memory>

namespace cutcell {

enum class Verdict {
    Monotone, ///< no weight is negative
    Stable,   ///< it can overshoot, but the spectral radius is at most 1 + 10⁻⁶
    Unstable,
};

inline std::string_view verdictName(Verdict verdict) {
    return Names{"monotone", "stable", "unstable"}[static_cast<int>(verdict)];
}

struct FrameRequest {
    Problem problem;
    std::vector<Scheme> schemes;
    int step = 0;
    int lastStep = 0;
    bool wantsMeasures = false;
    std::optional<int> nextStepOfRun{};
    bool mayDeferVerdicts = false; ///< if they are slow
};

/// How large a run got, in sizes of its bounds; 1 if it did not outgrow them.
struct Growth {
    double factor;
    int steps; ///< over which it was measured
};

/// One run at the step on show.
struct RunFrame {
    std::optional<RunError> failure{}; ///< if set, nothing else is
    std::shared_ptr<const State> state{};
    Extremes extremes{};
    Bounds bounds{};
    std::optional<int> blewUpAt{}; ///< if set, `state` is that of the step before
    /// The values that the run takes in its early steps, whichever step is on show. An axis that
    /// is scaled to these holds still during playback.
    Extremes earlyRange{};
    std::optional<Measures> measures{}; ///< on request
    std::optional<Growth> growth{};     ///< where the verdict does not tell it
};

/// All that is needed to draw one step. It never changes, so threads can share it. Each model
/// derives its own, which only that model's panels read.
struct Frame {
    int step = 0;
    Extremes exactExtremes{};
    std::vector<RunFrame> runs{};
    std::vector<std::optional<Verdict>> verdicts{}; ///< for each run; none if deferred or failed
    /// The work for the deferred verdicts. Any thread may do it, and later frames then have them.
    std::vector<std::function<void()>> deferredWork{};
};

/// Computes frames, and keeps what the next request may use again: moving one run's η leaves the
/// other runs where they stand, and the next step costs one step. For one thread at a time.
class FrameSolver {
public:
    virtual ~FrameSolver() = default;
    virtual std::shared_ptr<const Frame> solve(const FrameRequest& request,
                                               const Progress& progress) = 0;
};

} // namespace cutcell
