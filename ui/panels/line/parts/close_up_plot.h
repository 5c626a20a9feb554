#pragma once

#include "ui/figure/plot/canvas.h"
#include "ui/panels/line/parts/close_up.h"
#include "ui/panels/picture.h"

namespace cutcell::line {

/// The titled plot of the cells round the cut, with their names under it.
void drawCloseUpPlot(const Canvas& canvas, const Picture& picture, const PlotArea& area);

} // namespace cutcell::line
