#pragma once

#include "solver/studies/history.h"
#include "solver/studies/verdict_search.h"
#include "ui/panels/picture.h"

// The studies that the controls show.

namespace cutcell {

/// The visible runs through time.
struct TimelineRequest {
    using Result = std::vector<bool>;

    const Model* model;
    Problem problem;
    std::vector<Scheme> schemes;
    int horizon = 0;

    [[nodiscard]] std::vector<bool> study(const Progress& progress) const {
        return overshootTimes(*model, problem, schemes, horizon, progress);
    }
    bool operator==(const TimelineRequest&) const = default;
};

/// What the η slider moves: η if the run has a fixed number for it, and otherwise κ.
inline EtaRule::Kind sliderScaleOf(const Scheme& scheme) {
    return scheme.etaRule().isFixedNumber() ? EtaRule::Fixed : EtaRule::Kappa;
}

/// The colours of the selected run's η slider.
struct TrackRequest {
    using Result = std::vector<VerdictBand>;

    const Model* model;
    Problem problem;
    Scheme scheme;
    EtaRule::Kind scale;

    static std::optional<TrackRequest> of(const Scene& scene);
    [[nodiscard]] std::vector<VerdictBand> study(const Progress& progress) const {
        const Key& key = scheme.type().key(scale);
        return verdictTrack(*model, problem, scheme, key.name, key.slider, progress);
    }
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

    static StabilityRequest of(const Scene& scene);
    [[nodiscard]] StableChoices study(const Progress& progress) const;
    bool operator==(const StabilityRequest&) const = default;
};

std::vector<Study> studiesOfControls(const Scene& scene);

} // namespace cutcell
