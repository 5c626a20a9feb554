#include "ui/compute/studies.h"

#include "solver/analysis/overshoot_times.h"
#include "solver/schemes/penalty.h"

namespace cutcell {

TimelineRequest::TimelineRequest(const Scene& scene)
    : problem(scene.problem), horizon(studyHorizon(problem, scene.shownStep(), scene.lastStep())) {
    for (const int run : scene.visibleRuns()) {
        schemes.push_back(scene.runs[run].scheme);
    }
}

std::optional<TrackRequest> TrackRequest::of(const Scene& scene) {
    const Scheme& scheme = scene.selectedRun().scheme;
    const Key* const eta = fixedEtaKey(scheme.type());
    if (eta == nullptr) {
        return std::nullopt;
    }
    const std::string_view key = scheme.gives(eta->name) ? eta->name : "kappa";
    return TrackRequest{analyzedProblem(scene.problem), scheme.with(key, 0), key};
}

Range sliderRange(const Key& key) {
    static const std::map<std::string_view, Range> usefulParts{
        {"kappa", {-0.5, 3}}, {"eta", {0, 1.1}}, {"eta1", {-1, 1.5}}, {"eta2", {-1, 1.5}}};
    const auto useful = usefulParts.find(key.name);
    return useful != usefulParts.end() ? useful->second : key.range;
}

std::vector<bool> studyTimeline(const TimelineRequest& request, const Progress& progress) {
    const Experiment experiment(request.problem, progress);
    return overshootTimes(experiment, request.schemes, request.horizon, progress);
}

std::vector<VerdictBand> studyTrack(const TrackRequest& request, const Progress& progress) {
    const Range range = sliderRange(request.scheme.type().key(request.key));
    return verdictTrack(request.problem, request.scheme, request.key, range, progress);
}

} // namespace cutcell
