#pragma once

#include "solver/line/analysis/analysis.h"

namespace cutcell::line {

// What the line adds to a Frame, and to each RunFrame.

struct FrameDetails {
    Mesh mesh;
    Curve exact;
    Weights trueShares;
};

/// The step after the one on show, for one run of degree 0, in two ways.
struct NextStep {
    State advectedAndAveraged;
    State byScheme;
};

struct RunDetails {
    std::shared_ptr<const Analysis> analysis;
    /// The averages one step earlier, by offset from k₁, as far as the weights reach. Empty at step
    /// 0.
    std::map<int, double> earlierAverages{};
    std::optional<NextStep> nextStep{}; ///< on request
};

} // namespace cutcell::line
