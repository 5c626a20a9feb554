#pragma once

#include "ui/figure/plot/label_placer.h"
#include "ui/panels/averages/cell_row.h"
#include "ui/panels/averages/comparison.h"
#include "ui/panels/line/parts/line_picture.h"

namespace cutcell::line {

/// The five cells round the cut, each with its value. A cell in which the runs differ is split
/// into a bar for each.
void drawCloseUpBars(const Canvas& canvas, const Picture& picture, const Plot& plot,
                     const Comparison& comparison, LabelPlacer& labels);

} // namespace cutcell::line
