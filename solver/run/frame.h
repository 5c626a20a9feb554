#pragma once

#include "solver/input/run_error.h"
#include "solver/run/state.h"
#include "solver/verdicts/verdict.h"

#include <any>
#include <memory>

namespace cutcell {

/// A run at one step, in a few numbers.
struct Measures {
    int step = 0;
    Extremes extremes;
    double smallCell = 0; ///< NaN if there is none
    double variation = 0; ///< of the averages, round a periodic domain
    double massDrift = 0; ///< the mass minus that of the initial data, on a periodic domain
    Errors errors;
};

struct FrameRequest {
    Problem problem;
    std::vector<Scheme> schemes;
    int step = 0;
    int lastStep = 0;
    bool wantsMeasures = false;
    std::optional<int> nextStepOfRun{}; ///< for slow motion
    bool mayDeferVerdicts = false;      ///< if they are slow
};

/// How large a run got, in sizes of its bounds; 1 if it did not outgrow them.
struct Growth {
    double factor;
    int steps; ///< over which it was measured

    [[nodiscard]] bool isWorthSaying() const { return factor >= 1.005; }
};

/// What a run does in its early steps, whichever step is on show. An axis or a count of decimals
/// that suits these holds still during playback. They end before a step that is far out.
struct EarlySteps {
    static constexpr double farOut = 3; ///< beyond a bound, in distances between the bounds

    Extremes range;
    std::vector<double> smallCell{}; ///< its average at each step
};

/// One run at the step on show.
struct RunFrame {
    std::optional<RunError> failure{}; ///< if set, nothing else is
    std::shared_ptr<const State> state{};
    double smallCell = NAN; ///< its average; NaN if there is no such cell
    Extremes extremes{};
    Extremes reached{}; ///< in all steps up to this one
    Bounds bounds{};
    std::optional<int> blewUpAt{}; ///< if set, `state` is that of the step before
    std::shared_ptr<const EarlySteps> early{};
    std::optional<Measures> measures{}; ///< on request
    std::optional<Growth> growth{};     ///< where the verdict does not tell it
    std::optional<Verdict> verdict{};   ///< none while it is deferred
    /// The work for a deferred verdict. Any thread may do it, and later frames then have the
    /// verdict.
    std::function<void()> deferredWork{};
    std::any details{}; ///< the model's RunDetails, which only its own panels read
};

/// All that is needed to draw one step. It never changes, so threads can share it.
struct Frame {
    int step = 0;
    Extremes exactExtremes{};
    double exactInSmallCell = NAN; ///< the average of the exact solution; NaN if it has none
    std::any details{};            ///< the model's FrameDetails
    std::vector<RunFrame> runs{};

    [[nodiscard]] bool awaitsVerdicts() const {
        return std::ranges::any_of(runs,
                                   [](const RunFrame& run) { return run.deferredWork != nullptr; });
    }
};

} // namespace cutcell
