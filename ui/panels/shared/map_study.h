#pragma once

#include "solver/verdicts/verdict_map.h"
#include "ui/figure/plot/key.h"
#include "ui/panels/picture.h"

#include <QPointF>

// An axis of the safe region's map is "lambda" or a key of the scheme.

namespace cutcell {

bool isKappa(const Scheme& scheme, std::string_view axis);
Range mapRange(const Scheme& scheme, std::string_view axis);
QString mapSymbol(const Scheme& scheme, std::string_view axis);
void setOnMap(Problem& problem, Scheme& scheme, std::string_view axis, double value);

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

/// A marker for each run that lies on this map.
void drawRunPoints(const Canvas& canvas, const Picture& picture, const PlotArea& plot);

} // namespace cutcell
