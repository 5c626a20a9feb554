#pragma once

#include "ui/figure/plot/label_placer.h"
#include "ui/panels/picture.h"

// The bounds of a plot of averages, and bars that are hatched where they pass them.

namespace cutcell {

Bounds boundsOfPlot(const Picture& picture, const PlotArea& plot);

/// Two dashed lines, named at the right if `isNamed`.
void drawBounds(const Canvas& canvas, const Plot& plot, const Bounds& bounds, bool isNamed = true);

/// Bars stand on 0, or on the bound that is nearest to it.
inline double baseOfBars(const Bounds& bounds) {
    return std::clamp(0.0, bounds.least, bounds.greatest);
}

/// The part of a bar up to `value` that lies beyond the bounds, if there is one.
void appendExcess(std::vector<Bar>& bars, Interval x, double value, const Bounds& bounds);

QRectF rectOfBar(const PlotArea& plot, const Bar& bar);
void keepBarsClear(LabelPlacer& labels, const PlotArea& plot, const std::vector<Bar>& bars);

} // namespace cutcell
