#pragma once

#include "solver/line/analysis/analysis.h"
#include "solver/line/analysis/experiment.h"

#include <map>
#include <memory>
#include <optional>

namespace cutcell::line {

/// What the line knows of a run besides its RunFrame.
struct LineRun {
    std::shared_ptr<const Analysis> analysis;
    /// The averages one step earlier, by offset from k₁, as far as the weights reach. Empty at step
    /// 0.
    std::map<int, double> earlierAverages;
};

/// The step after the one on show, for one run of degree 0, in two ways.
struct NextStep {
    State advectedAndAveraged;
    State byScheme;
};

struct LineFrame : Frame {
    Mesh mesh;
    Curve exact;

    Weights trueShares;
    std::vector<LineRun> lineRuns{};
    std::optional<NextStep> nextStep{}; ///< on request
};

} // namespace cutcell::line
