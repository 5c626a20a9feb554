#pragma once

#include "ui/figure/plot/label_placer.h"
#include "ui/panels/shared/map_study.h"

namespace cutcell {

/// The plot of the selected run's map, in the `area` of its panel.
Plot addMapPlot(const Canvas& canvas, const Picture& picture, const QRectF& area,
                const MapAxes& axes);

/// A marker for each run that lies on this map.
void drawRunPoints(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                   LabelPlacer& labels);

} // namespace cutcell
