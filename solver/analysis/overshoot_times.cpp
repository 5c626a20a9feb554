#include "solver/analysis/overshoot_times.h"

namespace cutcell {

int studyHorizon(const Problem& problem, int shownStep, int lastStep) {
    constexpr int affordableUpdates = 300'000'000;
    constexpr int costOfAStep = 100; // in cell updates, however few cells there are
    int horizon = affordableUpdates / (problem.cells + costOfAStep);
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
        Trajectory trajectory = experiment.start(schemes[run]);
        for (int step = 0; step <= lastStep; ++step) {
            part.report(step / (lastStep + 1.0));
            trajectory.goTo(step);
            if (trajectory.step() < step) {
                break;
            }
            if (experiment.bounds().areLeftBy(trajectory.extremes())) {
                overshoots[step] = true;
            }
        }
    }
    return overshoots;
}

} // namespace cutcell
