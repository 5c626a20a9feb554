#pragma once

#include "solver/verdicts/verdict_map.h"
#include "ui/panels/picture.h"

#include <QPointF>
#include <QString>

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

} // namespace cutcell
