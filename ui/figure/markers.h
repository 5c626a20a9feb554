#pragma once

#include "ui/figure/theme.h"

#include <QPainter>

namespace cutcell {

/// The shape that stands for a run. Triangles mark overshoots, and a cross before a number would
/// read as a sign.
void drawRunMarker(QPainter& painter, const Theme& theme, const Run& run, QPointF centre,
                   double radius = 6.5);

/// A stroke in the run's colour with its marker on it, for legends and lists.
void drawRunSwatch(QPainter& painter, const Theme& theme, const Run& run, const QRectF& area);

} // namespace cutcell
