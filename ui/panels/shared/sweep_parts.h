#pragma once

#include "ui/panels/panel.h"
#include "ui/panels/shared/sweep_studies.h"

namespace cutcell {

// Defined in sweep_scale.cpp, sweep_bands.cpp and sweep_mouse.cpp.

struct SweepScale {
    Interval range;
    Spacing spacing = Spacing::Linear;
};

/// The y axis. In a still it fits the curves, and in playback what they will reach. What is
/// unstable or far out cannot flatten the rest.
SweepScale scaleOfSweep(const Canvas& canvas, const Picture& picture, const SweepView& view);

/// Behind the curves, with their names over the plot.
void drawBands(const Canvas& canvas, const Plot& plot, const Finding<BandsRequest>& bands);
void drawWindowOfKappa(const Canvas& canvas, const Plot& plot, const Curve& top);

std::optional<DragTool> sweepDragTool(const Pointer& pointer);
void clickOnSweep(const Pointer& pointer, View& view);
QString sweepHoverText(const Pointer& pointer);

} // namespace cutcell
