#pragma once

#include "ui/figure/plot/canvas.h"
#include "ui/panels/picture.h"

namespace cutcell {

/// The height that drawLegend() needs at this width. It does not depend on the step.
double legendHeight(const Scene& scene, const FigureStyle& style, double width);

/// The runs with their verdicts, and the lines that are no run. A slide that asks to predict keeps
/// the verdicts back until the first step is taken.
void drawLegend(const Canvas& canvas, const Picture& picture, const QRectF& area);

} // namespace cutcell
