#pragma once

#include "ui/figure/plot/canvas.h"
#include "ui/panels/picture.h"

namespace cutcell {

/// The height that drawHeader() needs at this width. It does not depend on the step.
double headerHeight(const Scene& scene, const FigureStyle& style, double width);

/// The title, the parameters, and the legend with the verdicts. They stand above the plots, so they
/// cover no data.
void drawHeader(const Canvas& canvas, const Picture& picture, const QRectF& area);

/// The height that drawSlideText() takes at this width if it has all the room that it needs.
double slideTextHeight(const Scene& scene, double width, double textScale);

/// A scene's title and notes at the top of `area`, in smaller type if they would not fit. Returns
/// the height taken.
double drawSlideText(const Canvas& canvas, const Scene& scene, const QRectF& area,
                     double textScale);

/// The height that drawLegend() needs at this width. It does not depend on the step.
double legendHeight(const Scene& scene, const FigureStyle& style, double width);

/// The runs with their verdicts, and the lines that are no run. A slide that asks to predict keeps
/// the verdicts back until the first step is taken.
void drawLegend(const Canvas& canvas, const Picture& picture, const QRectF& area);

} // namespace cutcell
