#pragma once

#include "solver/line/analysis/experiment.h"
#include "solver/studies/history.h"

namespace cutcell::line {

/// A whole run on a grid of tiles whose number depends neither on N nor on the steps.
///
/// A tile holds the average at its centre, or the one that is furthest beyond the bounds among all
/// its cells and steps: no overshoot is lost. Tiles that the run has not reached are NaN.
struct SpaceTime {
    static constexpr int mostTilesEachWay = 400;

    int stepsPerRow = 1; ///< row r begins with step r · stepsPerRow
    Bounds bounds;
    Eigen::ArrayXXd tiles;    ///< (x, t); they divide [0, 1] evenly, and leave k₁ out
    Eigen::ArrayXd smallCell; ///< for each row
    std::optional<int> blewUpAt{};
};

/// `preview` gets the unfinished map after every row.
SpaceTime spaceTimeOf(const Experiment& experiment, const Scheme& scheme, int lastStep,
                      const Progress& progress = {},
                      const std::function<void(const SpaceTime&)>& preview = {});

} // namespace cutcell::line
