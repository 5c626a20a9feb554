#pragma once

#include "solver/analysis/analysis.h"
#include "solver/analysis/ghost_region.h"
#include "solver/analysis/history.h"

#include <memory>
#include <optional>

namespace cutcell {

/// One run at the step on show.
struct RunFrame {
    std::shared_ptr<const State> state;
    Extremes extremes;
    Bounds bounds;
    std::optional<int> blewUpAt; ///< if set, `state` is that of the step before
    std::shared_ptr<const Analysis> analysis;
    /// The values that the run takes in its early steps, whichever step is on show. An axis that
    /// is scaled to these holds still during playback.
    Extremes reach;
    std::optional<Range> etaWindow{};   ///< for `dod` at degree 0, unless it is empty
    std::optional<Measures> measures{}; ///< on request
};

/// The step after the one on show, for one run of degree 0, in two ways.
struct NextStep {
    State advectedAndAveraged;
    State byScheme;
};

/// All that is needed to draw one step. It never changes, so threads can share it.
struct Frame {
    Problem problem;
    Mesh mesh;
    int step = 0;
    Curve exact;
    Extremes exactExtremes;
    Weights trueShares;
    GhostDemands ghostDemands;
    std::vector<RunFrame> runs;
    std::optional<NextStep> nextStep{}; ///< on request
};

} // namespace cutcell
