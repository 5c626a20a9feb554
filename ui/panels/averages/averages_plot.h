#pragma once

#include "ui/figure/plot/label_placer.h"
#include "ui/panels/averages/comparison.h"

// The parts of a plot of averages. Each group is defined in a file of this folder.
namespace cutcell {

/// The plot's runs as bars and lines, with their markers on k₁ and word of their overshoots.
void drawAverages(const Canvas& canvas, const Picture& picture, const Plot& plot,
                  const Comparison& comparison, LabelPlacer& labels);

/// A run's marker on its value in k₁, if that is in view.
void markSmallCell(const Canvas& canvas, const Picture& picture, const Plot& plot, int run,
                   QPointF point, LabelPlacer& labels, double radius);

/// One dark line where runs agree, and a thin one in its colour where a run parts from it.
void drawRunLines(const Canvas& canvas, const Picture& picture, const Plot& plot,
                  const Comparison& comparison, LabelPlacer& labels);

/// Draws a curve of steps or of polynomials, and records it as the trace of `run`.
void drawTrace(const Canvas& canvas, const Plot& plot, int run, const Curve& curve,
               const QPen& pen);

/// The x at which a run, given by its place in the comparison, has its value of a column.
using PlaceOfValue = std::function<double(std::size_t run, std::size_t column)>;

/// Says where each run is furthest beyond its bounds or the plot, and which have blown up. The
/// worst is always named, over the plot if there is no room in it. Returns those that it named.
std::vector<Drawing::Mark> markExcursions(const Canvas& canvas, const Picture& picture,
                                          const Plot& plot, const Comparison& comparison,
                                          const PlaceOfValue& xOf, LabelPlacer& labels);

Bounds boundsOfPlot(const Picture& picture, const PlotArea& plot);

/// Two dashed lines, named at the right if `isNamed`.
void drawBounds(const Canvas& canvas, const Plot& plot, const Bounds& bounds, bool isNamed = true);

/// Bars stand on 0, or on the bound that is nearest to it.
inline double baseOfBars(const Bounds& bounds) {
    return std::clamp(0.0, bounds.least, bounds.greatest);
}

/// The part of a bar up to `value` that lies beyond the bounds, if there is one.
void appendExcess(std::vector<Bar>& bars, Interval x, double value, const Bounds& bounds);

QRectF rectOfBar(const PlotArea& plot, const Bar& bar);
void keepBarsClear(LabelPlacer& labels, const PlotArea& plot, const std::vector<Bar>& bars);

/// The bounds of all visible runs together.
Bounds sharedBounds(const Picture& picture);

/// How a panel's u axis makes room for the runs.
struct AxisRoom {
    double forLabel = 0.15;    ///< over the data, as a share of their height
    bool isOneSided = false;   ///< much room on one side only, to keep the data tall
    bool isOfWholeRun = false; ///< it is so in a still too
    /// Of a run's values in the plot, if those are not all of them.
    Extremes (*extremesOf)(const Picture&, int run) = nullptr;
};

/// The u axis before any zoom: the bounds, and room for the overshoots that the runs will have.
/// It depends on the step on show only in a still, and a run that blows up cannot flatten the
/// others.
Interval naturalValueAxis(const Picture& picture, const AxisRoom& room = {});

} // namespace cutcell
