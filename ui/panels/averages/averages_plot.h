#pragma once

#include "ui/figure/plot/label_placer.h"
#include "ui/panels/averages/cell_row.h"
#include "ui/panels/averages/comparison.h"
#include "ui/panels/picture.h"

namespace cutcell {

/// The plot's runs as bars and lines, with their markers on k₁ and word of their overshoots.
void drawAverages(const Canvas& canvas, const Picture& picture, const Plot& plot,
                  const Comparison& comparison, LabelPlacer& labels);

/// A run's marker on its value in k₁, if that is in view.
void markSmallCell(const Canvas& canvas, const Picture& picture, const Plot& plot, int run,
                   QPointF point, LabelPlacer& labels, double radius);

} // namespace cutcell
