#pragma once

#include "ui/figure/plot/label_placer.h"

namespace cutcell::line {

struct BarValue {
    Interval x;
    Extremes values; ///< of all the runs that the bar stands for
    TextStyle style;
    std::size_t column;
    NamedRuns runs{}; ///< of a part of a split cell
};

/// "0.3994" if all values read so, and otherwise the digits that they share: "≈ 0.4".
QString sharedNumber(const Extremes& values, int digits = 4);

/// Writes each value at the end of its bar: level if it fits, else upright, else nearby.
/// Narrow neighbours that read the same share one number.
void writeBarValues(const Canvas& canvas, const Plot& plot, const std::vector<BarValue>& bars,
                    const Bounds& bounds, LabelPlacer& labels);

/// Writes into each bar that leaves the plot its value, unless that is `named` beside it.
void writeValuesOffScale(const Canvas& canvas, const Plot& plot, const std::vector<BarValue>& bars,
                         const Bounds& bounds, const std::vector<Drawing::Mark>& named);

} // namespace cutcell::line
