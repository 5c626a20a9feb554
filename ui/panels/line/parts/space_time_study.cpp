#include "ui/panels/line/parts/space_time_study.h"

#include "solver/problem/keys.h"

#include <chrono>

namespace cutcell::line {

std::optional<Study> SpaceTimeRequest::of(const Scene& scene) {
    const Scheme& scheme = scene.selectedRun().scheme;
    return Study(SpaceTimeRequest{
        scene.problem, scheme,
        studyHorizon(scene.cellCount(), {scheme}, scene.shownStep(), scene.lastStep())});
}

SpaceTimeRequest::Result SpaceTimeRequest::study(const Progress& progress,
                                                 const Preview<Result>& preview) const {
    using Clock = std::chrono::steady_clock;
    const StencilReach reach(problem, scheme);
    auto shownAt = Clock::now();
    const auto showNowAndThen = [&](const SpaceTime& unfinished) {
        if (preview && Clock::now() - shownAt > std::chrono::milliseconds(150)) {
            preview({unfinished, reach});
            shownAt = Clock::now();
        }
    };
    return {spaceTimeOf(Experiment(problem, progress.part(0, 100)), scheme, horizon, progress,
                        showNowAndThen),
            reach};
}

} // namespace cutcell::line
