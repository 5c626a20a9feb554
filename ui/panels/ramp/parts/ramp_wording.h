#pragma once

#include "ui/panels/ramp/parts/ramp_picture.h"

namespace cutcell::ramp {

// Sentences on the selected run.

/// What it does, as a lecturer could say it.
QString explainRampRun(const Picture& picture);
/// What follows from the conditions of monotonicity.
QString concludeOnMonotonicity(const Picture& picture);
/// The relay rule as an inequality, and in words.
Condition relayCondition(const Relay& relay);
QString explainRelay(const Analysis& analysis);
/// The other tests of stability, and the growth that was measured.
QString reportOnStability(const Picture& picture);

/// The Courant numbers (1 − η)ν that the triangles feel; empty if there are none.
Extremes feltCourantNumbers(const Picture& picture);

} // namespace cutcell::ramp
