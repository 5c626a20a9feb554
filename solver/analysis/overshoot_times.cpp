#include "solver/analysis/overshoot_times.h"

#include "solver/schemes/discretization.h"

namespace cutcell {

int studyHorizon(const Problem& problem, const std::vector<Scheme>& schemes, int shownStep,
                 int lastStep) {
    constexpr int affordableUpdates = 300'000'000;
    int horizon = affordableUpdates;
    for (const Scheme& scheme : schemes) {
        horizon = std::clamp(affordableUpdates / costOfStep(problem, scheme), 1, horizon);
    }
    while (horizon < shownStep) {
        horizon *= 2;
    }
    return std::min(horizon, lastStep);
}

std::vector<bool> overshootTimes(const Experiment& experiment, const std::vector<Scheme>& schemes,
                                 int lastStep, const Progress& progress) {
    std::vector<bool> overshoots(lastStep + 1);
    for (std::size_t run = 0; run < schemes.size(); ++run) {
        const Progress part = progress.part(run, schemes.size());
        Trajectory trajectory = experiment.start(schemes[run], 0, part);
        for (int step = 0; step <= lastStep; ++step) {
            part.report(step / (lastStep + 1.0));
            trajectory.goTo(step);
            if (trajectory.step() < step) {
                break;
            }
            if (experiment.bounds(schemes[run]).areLeftBy(trajectory.extremes())) {
                overshoots[step] = true;
            }
        }
    }
    return overshoots;
}

} // namespace cutcell
