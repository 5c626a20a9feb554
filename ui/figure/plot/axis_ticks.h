#pragma once

#include "ui/scene/scene.h"

#include <QMap>

namespace cutcell {

/// Each tick's value, and its label.
using Ticks = QMap<double, QString>;

/// For an axis so far from 0 that its numbers would be long: the roundest number near it.
/// Otherwise 0.
double offsetOf(Interval axis);

/// Steps of 1, 2 or 5, at most `most` of them. The labels count from `offset`.
Ticks linearTicks(Interval axis, double most, double offset = 0);
/// The powers of ten that enclose positive values.
Interval wholeDecades(Interval values);
/// Powers of ten.
Ticks logarithmicTicks(Interval axis, double most);

} // namespace cutcell
