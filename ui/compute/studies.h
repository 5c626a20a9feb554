#pragma once

#include "solver/analysis/verdict_track.h"
#include "ui/scene/scene.h"

#include <map>

// A study looks at more than the step on show. Its request holds only what it depends on, so that
// it is computed again only when that changes.

namespace cutcell {

/// The visible runs through time.
struct TimelineRequest {
    Problem problem;
    std::vector<Scheme> schemes;
    int horizon = 0;

    explicit TimelineRequest(const Scene& scene);
    bool operator==(const TimelineRequest&) const = default;
};

/// The colours of the selected run's η slider.
struct TrackRequest {
    Problem problem;
    Scheme scheme;
    std::string_view key;

    /// None if the run has no η.
    static std::optional<TrackRequest> of(const Scene& scene);
    bool operator==(const TrackRequest&) const = default;
};

/// The part of a key's range that its slider covers.
Range sliderRange(const Key& key);

std::vector<bool> studyTimeline(const TimelineRequest& request, const Progress& progress);
std::vector<VerdictBand> studyTrack(const TrackRequest& request, const Progress& progress);

} // namespace cutcell
