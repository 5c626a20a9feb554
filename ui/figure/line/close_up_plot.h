#pragma once

#include "ui/figure/canvas.h"
#include "ui/figure/line/close_up.h"
#include "ui/figure/picture.h"

namespace cutcell {

/// The titled plot of the cells round the cut, with their names under it.
void drawCloseUpPlot(const Canvas& canvas, const Picture& picture, const PlotArea& area);

} // namespace cutcell
