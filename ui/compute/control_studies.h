#pragma once

#include "solver/core/verdict_map.h"
#include "solver/core/verdict_track.h"
#include "solver/line/analysis/analysis.h"
#include "solver/line/analysis/convergence.h"
#include "solver/line/analysis/history.h"
#include "ui/figure/study.h"
#include "ui/scene/scene.h"

// The kinds of study. `of` gives no request where the scene has no use for it.

namespace cutcell {

/// The visible runs through time.
struct TimelineRequest {
    using Result = std::vector<bool>;

    const Model* model;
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

    const Model* model;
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

    const Model* model;
    Problem problem;
    Scheme scheme;

    static std::optional<StabilityRequest> of(const Scene& scene);
    [[nodiscard]] StableChoices study(const Progress& progress) const;
    bool operator==(const StabilityRequest&) const = default;
};

/// The verdicts over the axes of the selected run's map.
struct MapRequest {
    using Result = VerdictMap;

    Problem problem;
    Scheme scheme;

    static std::optional<MapRequest> of(const Scene& scene);
    [[nodiscard]] VerdictMap study(const Progress& progress,
                                   const Preview<VerdictMap>& preview) const;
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

} // namespace cutcell
