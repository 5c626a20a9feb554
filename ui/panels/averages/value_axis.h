#pragma once

#include "ui/panels/picture.h"

namespace cutcell {

/// The bounds of all visible runs together.
Bounds sharedBounds(const Picture& picture);

/// The u axis before any zoom: the bounds, and room for the overshoots that the runs will have.
/// It depends on the step on show only in a still, and a run that blows up cannot flatten the
/// others. The whole domain makes much room on one side only, to keep the data tall; the close-up
/// on both.
Interval naturalValueAxis(const Picture& picture, Panel panel);

} // namespace cutcell
