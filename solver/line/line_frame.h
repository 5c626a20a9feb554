#pragma once

#include "solver/line/analysis/analysis.h"
#include "solver/line/analysis/history.h"

#include <map>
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
    Extremes earlyRange;
    /// The averages one step earlier, by offset from k₁, as far as the weights reach. Empty at step
    /// 0.
    std::map<int, double> earlierAverages{};
    std::optional<Measures> measures{}; ///< on request
};

/// The step after the one on show, for one run of degree 0, in two ways.
struct NextStep {
    State advectedAndAveraged;
    State byScheme;
};

struct LineFrame : Frame {
    Mesh mesh;
    Curve exact;
    Extremes exactExtremes;
    Weights trueShares;
    std::vector<RunFrame> runs{};
    std::optional<NextStep> nextStep{}; ///< on request
};

} // namespace cutcell
