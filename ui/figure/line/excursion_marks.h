#pragma once

#include "ui/figure/label_placer.h"
#include "ui/figure/line/cell_row.h"
#include "ui/figure/line/line_picture.h"

namespace cutcell {

/// One run's values over the columns of a plot.
struct RunColumns {
    int run;
    std::vector<Extremes> values;
};

/// Marks where the runs leave their bounds with triangles, and where they leave the plot with
/// arrows, and labels each run's worst with its size.
void markExcursions(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                    const CellRow& row, const std::vector<RunColumns>& runs, LabelPlacer& labels);

} // namespace cutcell
