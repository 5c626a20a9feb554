#pragma once

#include "ui/panels/picture.h"

namespace cutcell {

/// The bounds of all visible runs together.
Bounds sharedBounds(const Picture& picture);

/// How a panel's u axis makes room for the runs.
struct AxisRoom {
    double forLabel = 0.15;    ///< over the data, as a share of their height
    bool isOneSided = false;   ///< much room on one side only, to keep the data tall
    bool isOfWholeRun = false; ///< it is so in a still too
    /// Of a run's values in the plot, if those are not all of them.
    Extremes (*extremesOf)(const Picture&, int run) = nullptr;
};

/// The u axis before any zoom: the bounds, and room for the overshoots that the runs will have.
/// It depends on the step on show only in a still, and a run that blows up cannot flatten the
/// others.
Interval naturalValueAxis(const Picture& picture, const AxisRoom& room = {});

} // namespace cutcell
