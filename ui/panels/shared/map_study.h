#pragma once

#include "solver/verdicts/verdict_map.h"
#include "ui/figure/plot/key.h"
#include "ui/panels/panel.h"
#include "ui/panels/picture.h"

#include <QPointF>

// An axis of the safe region's map is "lambda" or a key of the scheme.

namespace cutcell {

bool isKappa(const Scheme& scheme, std::string_view axis);
Range mapRange(const Scheme& scheme, std::string_view axis);
QString mapSymbol(const Scheme& scheme, std::string_view axis);
void setOnMap(Problem& problem, Scheme& scheme, std::string_view axis, double value);

/// Whether two schemes are the same but for some keys. One key that sets η stands for all that do.
bool differOnlyIn(const Scheme& one, const Scheme& other, const Names& keys);
/// The value of `key` that gives this very run. None if there is none: no κ gives a negative η,
/// and a rule may give each of many small cells another.
std::optional<double> valueGiving(const Scene& scene, const Scheme& scheme, std::string_view key);
/// The same number, or the paper's κ that is within `distance` of it.
double snappedToPaperKappa(double kappa, double distance);

/// Where a run lies on the map of `mapped`. None if that map is not true of it, because they differ
/// in more than its axes.
std::optional<QPointF> placeOnMap(const Scene& scene, const Scheme& scheme, const Scheme& mapped);

/// The verdicts over the axes of the selected run's map.
struct MapRequest {
    using Result = VerdictMap;

    const Model* model;
    Problem problem;
    Scheme scheme;

    static std::optional<Study> of(const Scene& scene);
    [[nodiscard]] VerdictMap study(const Progress& progress,
                                   const Preview<VerdictMap>& preview) const;
    bool operator==(const MapRequest&) const = default;
};

/// The plot of the selected run's map, in the `area` of its panel, with its key under it.
Plot addMapPlot(const Canvas& canvas, const Picture& picture, const QRectF& area,
                const MapAxes& axes, const std::vector<KeyEntry>& key);

/// A run's marker, which can be dragged. Outside the plot it stands on the edge, behind an arrow.
void drawRunPoint(const Canvas& canvas, const Scene& scene, const PlotArea& plot, int run,
                  QPointF value, bool isOld = false);
/// The marker of this panel that the pointer is on; null if there is none.
const Drawing::Mark* runPointAt(const Pointer& pointer, Panel panel);
/// A marker for each run that lies on this map.
void drawRunPoints(const Canvas& canvas, const Picture& picture, const PlotArea& plot);

} // namespace cutcell
