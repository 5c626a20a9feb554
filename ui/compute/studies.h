#pragma once

#include "solver/analysis/convergence.h"
#include "solver/analysis/history.h"
#include "solver/analysis/verdict_map.h"
#include "solver/analysis/verdict_track.h"
#include "ui/compute/study.h"
#include "ui/scene/scene.h"

// The kinds of study. `of` gives no request where the scene has no use for it.

namespace cutcell {

/// The visible runs through time.
struct TimelineRequest {
    using Result = std::vector<bool>;

    Problem problem;
    std::vector<Scheme> schemes;
    int horizon = 0;

    static std::optional<TimelineRequest> of(const Scene& scene);
    [[nodiscard]] std::vector<bool> study(const Progress& progress) const;
    bool operator==(const TimelineRequest&) const = default;
};

/// The colours of the selected run's η slider.
struct TrackRequest {
    using Result = std::vector<VerdictBand>;

    Problem problem;
    Scheme scheme;
    std::string_view key;

    static std::optional<TrackRequest> of(const Scene& scene);
    [[nodiscard]] std::vector<VerdictBand> study(const Progress& progress) const;
    bool operator==(const TrackRequest&) const = default;
};

/// What would make the selected run stable.
struct StableChoices {
    std::optional<double> largestLambda;
    /// A κ that allows a far larger λ, and that λ.
    struct WithKappa {
        double kappa;
        double largestLambda;
    };
    std::optional<WithKappa> withKappa{};
};

struct StabilityRequest {
    using Result = StableChoices;

    Problem problem;
    Scheme scheme;

    static std::optional<StabilityRequest> of(const Scene& scene);
    [[nodiscard]] StableChoices study(const Progress& progress) const;
    bool operator==(const StabilityRequest&) const = default;
};

/// Over λ and κ for `dod`, and over η₁ and η₂ for `ghost`.
struct MapStudy {
    std::string_view schemeName;
    int cells;
    VerdictMap verdicts;
};

struct MapRequest {
    using Result = MapStudy;

    Problem problem;
    Scheme scheme;

    static std::optional<MapRequest> of(const Scene& scene);
    [[nodiscard]] MapStudy study(const Progress& progress, const Preview<MapStudy>& preview) const;
    bool operator==(const MapRequest&) const = default;
};

/// For each visible run.
using HistoryStudy = std::vector<std::vector<Measures>>;

struct HistoryRequest {
    using Result = HistoryStudy;

    TimelineRequest runs;

    static std::optional<HistoryRequest> of(const Scene& scene);
    [[nodiscard]] HistoryStudy study(const Progress& progress) const;
    bool operator==(const HistoryRequest&) const = default;
};

/// For each visible run, after one period on 10 to 160 cells.
using ConvergenceStudy = std::vector<std::vector<ConvergencePoint>>;

struct ConvergenceRequest {
    using Result = ConvergenceStudy;

    Problem problem;
    std::vector<Scheme> schemes;

    static std::optional<ConvergenceRequest> of(const Scene& scene);
    [[nodiscard]] ConvergenceStudy study(const Progress& progress) const;
    bool operator==(const ConvergenceRequest&) const = default;
};

std::vector<Study> studiesOfPanels(const Scene& scene);
std::vector<Study> studiesOfControls(const Scene& scene);

/// The part of a key's range that its slider, and the map, cover.
Range sliderRange(const Key& key);
inline constexpr Range mappedLambdas{0, 1.2};

} // namespace cutcell
