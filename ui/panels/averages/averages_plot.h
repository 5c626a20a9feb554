#pragma once

#include "ui/panels/averages/comparison.h"
#include "ui/panels/panel_parts.h"

namespace cutcell {

// The parts of a plot of averages. Each group is defined in a file of this folder.

/// The bounds of all visible runs together, and the exact solution's extremes with them.
Bounds sharedBounds(const Picture& picture);
Extremes rangeOfData(const Picture& picture);
/// The u axis before any zoom. In a still it fits what has happened so far, and otherwise what
/// will. A run that blows up cannot flatten the others.
ValueAxis valueAxisOf(const Picture& picture, bool isStill);
/// How the runs' values in the small cell are written, in a still or throughout.
NumberColumn columnOfValues(const Picture& picture, bool isStill);

/// A plot over the figure's u axis, with the bounds as two dashed lines. Of the `room` in its
/// rectangle it keeps a line over the data free, and one under them if a run may undershoot.
Plot addPlotOfAverages(const Canvas& canvas, const Picture& picture, PlotArea room, AxisStyle x,
                       const AxisStyle& y = {"u"}, bool namesBounds = true);
void drawBounds(const Canvas& canvas, const Plot& plot, const Bounds& bounds, bool isNamed);
inline double roomUnderData(const Canvas& canvas) {
    return canvas.figure.held.axis.namesUndershoot && canvas.figure.shows(FigurePart::Labels)
               ? margin::label
               : 0;
}
Bounds boundsOfPlot(const Picture& picture, const PlotArea& plot);
/// Bars stand on 0, or on the bound that is nearest to it.
inline double baseOfBars(const Bounds& bounds) {
    return std::clamp(0.0, bounds.least, bounds.greatest);
}

/// The plot's runs as bars and lines, with their markers on k₁ and word of their overshoots.
void drawAverages(const Canvas& canvas, const Picture& picture, const Plot& plot,
                  const Comparison& comparison);
/// One pale bar for each column from `first` to before `end`, hatched where a run passes a bound.
void drawCellBars(const Canvas& canvas, const Picture& picture, const Plot& plot,
                  const Comparison& comparison, std::size_t first, std::size_t end);
/// The part of a bar up to `value` that lies beyond the bounds, if there is one.
void appendExcess(std::vector<Bar>& bars, Interval x, double value, const Bounds& bounds);
/// A run's marker on its value in k₁, if that is in view.
void markSmallCell(const Canvas& canvas, const Picture& picture, const Plot& plot, int run,
                   QPointF point, double radius);

/// One dark line where runs agree, and a thin one in its colour where a run parts from it.
void drawRunLines(const Canvas& canvas, const Picture& picture, const Plot& plot,
                  const Comparison& comparison);
/// Draws a curve of steps or of polynomials, and records it as the trace of `run`.
void drawTrace(const Canvas& canvas, const Plot& plot, int run, const Curve& curve,
               const QPen& pen);
/// Where a curve swings too fast for the eye, this draws its envelope. Returns the rest.
Curve drawEnvelope(const Plot& plot, const Curve& curve, const QColor& colour);

/// The x at which a run, given by its place in the comparison, has its value of a column.
using PlaceOfValue = std::function<double(std::size_t run, std::size_t column)>;
/// Marks where each run is furthest beyond its bounds or the plot, and writes the worst overshoot
/// and the worst undershoot.
void markExcursions(const Canvas& canvas, const Picture& picture, const Plot& plot,
                    const Comparison& comparison, const PlaceOfValue& xOf);

} // namespace cutcell
