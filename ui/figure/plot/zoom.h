#pragma once

#include "ui/figure/plot/drawing.h"

namespace cutcell {

/// Scales one axis of `plot` about `point` by `factor`; below 1 zooms in.
void zoomView(View& view, const PlotArea& plot, QPointF point, Qt::Orientation axis, double factor);

/// Moves the view as if `plot`, as it was when the drag began, had been pulled by `shift` pixels.
void panView(View& view, const PlotArea& plot, QPointF shift, Qt::Orientations axes);

// A field always shows a square of the domain.

std::pair<Interval, Interval> squareInView(const View& view);
/// `corner` is its lower left one. It is moved into the domain.
void showSquare(View& view, QPointF corner, double side);
void zoomField(View& view, PlotArea plot, QPointF point, double factor);
void panField(View& view, const PlotArea& plot, QPointF shift);

} // namespace cutcell
