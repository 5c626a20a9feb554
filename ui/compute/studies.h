#pragma once

#include "solver/analysis/convergence.h"
#include "solver/analysis/history.h"
#include "solver/analysis/verdict_map.h"
#include "solver/analysis/verdict_track.h"
#include "ui/scene/scene.h"

// A study looks at more than the step on show. Its request holds only what it depends on, so that
// it is computed again only when that changes. `of` gives no request where the scene has no use for
// it.

namespace cutcell {

/// The visible runs through time.
struct TimelineRequest {
    Problem problem;
    std::vector<Scheme> schemes;
    int horizon = 0;

    static std::optional<TimelineRequest> of(const Scene& scene);
    [[nodiscard]] std::vector<bool> study(const Progress& progress) const;
    bool operator==(const TimelineRequest&) const = default;
};

/// The colours of the selected run's η slider.
struct TrackRequest {
    Problem problem;
    Scheme scheme;
    std::string_view key;

    static std::optional<TrackRequest> of(const Scene& scene);
    [[nodiscard]] std::vector<VerdictBand> study(const Progress& progress) const;
    bool operator==(const TrackRequest&) const = default;
};

/// The largest stable λ of the selected run.
struct StabilityRequest {
    Problem problem;
    Scheme scheme;

    static std::optional<StabilityRequest> of(const Scene& scene);
    [[nodiscard]] std::optional<double> study(const Progress& progress) const;
    bool operator==(const StabilityRequest&) const = default;
};

/// Over λ and κ for `dod`, and over η₁ and η₂ for `ghost`.
struct MapStudy {
    std::string_view schemeName;
    int cells;
    VerdictMap verdicts;
};

struct MapRequest {
    Problem problem;
    Scheme scheme;

    static std::optional<MapRequest> of(const Scene& scene);
    [[nodiscard]] MapStudy study(const Progress& progress,
                                 const std::function<void(MapStudy)>& preview = {}) const;
    bool operator==(const MapRequest&) const = default;
};

/// For each visible run.
using HistoryStudy = std::vector<std::vector<Measures>>;

struct HistoryRequest {
    TimelineRequest runs;

    static std::optional<HistoryRequest> of(const Scene& scene);
    [[nodiscard]] HistoryStudy study(const Progress& progress) const;
    bool operator==(const HistoryRequest&) const = default;
};

/// For each visible run, after one period on 10 to 160 cells.
using ConvergenceStudy = std::vector<std::vector<ConvergencePoint>>;

struct ConvergenceRequest {
    Problem problem;
    std::vector<Scheme> schemes;

    static std::optional<ConvergenceRequest> of(const Scene& scene);
    [[nodiscard]] ConvergenceStudy study(const Progress& progress) const;
    bool operator==(const ConvergenceRequest&) const = default;
};

/// The part of a key's range that its slider, and the map, cover.
Range sliderRange(const Key& key);
inline constexpr Range mappedLambdas{0, 1.2};

} // namespace cutcell
