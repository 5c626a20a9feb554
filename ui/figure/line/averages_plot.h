#pragma once

#include "ui/figure/canvas.h"
#include "ui/figure/label_placer.h"
#include "ui/figure/line/cell_row.h"
#include "ui/figure/line/line_picture.h"

// What the plot of the whole domain and the close-up have in common.

namespace cutcell {

/// The bands beyond the bounds, and the faces of the cells while there are few.
void drawBoundsAndFaces(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                        const CellRow& row);

/// The plot's runs as steps, with their markers on k₁, their overshoots, and word of any blow-up.
void drawRuns(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
              const CellRow& row, LabelPlacer& labels);

/// The runs, or in slow motion the selected one on its way.
void drawAverages(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                  const CellRow& row);

/// An outline of level and upright segments, drawn as rectangles: far quicker than a thick pen.
/// The painter must be clipped to the plot.
void strokeSteps(const Canvas& canvas, const QPolygonF& outline, const QColor& colour,
                 double width);

} // namespace cutcell
