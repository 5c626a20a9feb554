#pragma once

#include "solver/problem/parameter.h"

namespace cutcell {

// A position on a slider runs from 0 at the left to 1.

double positionOf(double value, const SliderScale& scale);
/// A round value, or a notch's that lies within `snapDistance` of the position.
double valueAt(double position, const SliderScale& scale, double snapDistance = 0);
/// The value after `presses` of the right arrow key, or of the left if negative.
double steppedValue(double value, const SliderScale& scale, int presses);

} // namespace cutcell
