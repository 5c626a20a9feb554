#pragma once

#include "ui/figure/canvas.h"
#include "ui/figure/picture.h"

namespace cutcell {

/// The height that drawHeader() needs at this width. It does not depend on the step.
double headerHeight(const Scene& scene, double width);

/// The title, the parameters and the legend. They stand above the plots, so they cover no data.
void drawHeader(const Canvas& canvas, const Picture& picture, const QRectF& area);

} // namespace cutcell
