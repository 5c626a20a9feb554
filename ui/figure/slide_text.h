#pragma once

#include "ui/figure/canvas.h"

namespace cutcell {

/// Draws a scene's title and its Markdown notes at the top of `area`, in smaller type if they would
/// not fit. Returns the height taken. The notes stay text: HTML is shown as typed, and images are
/// left out.
double drawSlideText(const Canvas& canvas, const Scene& scene, const QRectF& area,
                     double textScale);

} // namespace cutcell
