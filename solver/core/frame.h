#pragma once

#include "solver/core/problem.h"
#include "solver/core/progress.h"
#include "solver/core/scheme.h"

#include <functional>
#include <memory>

namespace cutcell {

enum class Verdict {
    Monotone, ///< no weight is negative
    Stable,   ///< it can overshoot, but the spectral radius is at most 1 + 10⁻⁶
    Unstable,
};

struct FrameRequest {
    Problem problem;
    std::vector<Scheme> schemes;
    int step = 0;
    int lastStep = 0;
    bool wantsMeasures = false;
    std::optional<int> nextStepOfRun{};
    bool mayDeferVerdicts = false; ///< if they are slow
};

/// All that is needed to draw one step. It never changes, so threads can share it. Each model
/// derives its own, which only that model's panels read.
struct Frame {
    int step = 0;
    std::vector<std::optional<Verdict>> verdicts{}; ///< for each run; none while it is deferred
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
