#pragma once

#include "ui/scene/scene.h"

#include <QMap>

namespace cutcell {

/// Each tick's value, and its label.
using Ticks = QMap<double, QString>;

/// Keeps the numbers on an axis short: they count from `offset`, in units of 10^`exponent`.
struct AxisUnit {
    double offset = 0;
    int exponent = 0;

    static AxisUnit suitedTo(Interval axis);
    /// "u", or "(u − 300)/10⁻⁶".
    [[nodiscard]] QString nameOf(const QString& quantity) const;
};

/// 1, 2 or 5 times a power of ten: the least with which `length` has at most `most` steps.
double roundStep(double length, double most);

/// Steps of 1, 2 or 5: at most `most` of them, but at least two ticks.
Ticks linearTicks(Interval axis, double most, const AxisUnit& unit = {});

/// The powers of ten that enclose positive values.
Interval wholeDecades(Interval values);
/// Powers of ten.
Ticks logarithmicTicks(Interval axis, double most);

} // namespace cutcell
