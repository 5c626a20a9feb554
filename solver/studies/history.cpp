#include "solver/studies/history.h"

namespace cutcell {
namespace {

void markOvershoots(const ExperimentBase& experiment, const Scheme& scheme,
                    std::vector<bool>& overshoots, const Progress& progress) {
    const int lastStep = static_cast<int>(overshoots.size()) - 1;
    const Bounds bounds = experiment.boundsUpTo(scheme, lastStep, progress);
    Trajectory trajectory = experiment.start(scheme, 0, progress);
    for (int step = 0; step <= lastStep; ++step) {
        progress.report(step / (lastStep + 1.0));
        trajectory.goTo(step);
        if (trajectory.step() < step) {
            break;
        }
        if (bounds.areLeftBy(trajectory.extremes())) {
            overshoots[step] = true;
        }
    }
}

} // namespace

std::vector<Measures> historyOf(const ExperimentBase& experiment, const Scheme& scheme,
                                int lastStep, const Progress& progress) {
    Trajectory run = experiment.start(scheme, 0, progress.part(0, 100));
    constexpr int cellsMeasured = 1'000'000;
    const int samples = std::clamp(cellsMeasured / static_cast<int>(run.state().rows()), 10, 400);
    // It is odd, so that an oscillation from step to step shows.
    const int stride = 2 * (lastStep / samples / 2) + 1;
    std::vector<Measures> history;
    for (int step = 0; step < lastStep + stride && !run.blowUpStep(); step += stride) {
        const Progress part = progress.part(step / stride, lastStep / stride + 2);
        part.report(0);
        run.goTo(std::min(step, lastStep), part);
        history.push_back(experiment.measure(run, part));
    }
    return history;
}

std::vector<bool> overshootTimes(const Model& model, const Problem& problem,
                                 const std::vector<Scheme>& schemes, int lastStep,
                                 const Progress& progress) {
    const auto experiment = model.makeExperiment(problem, progress);
    std::vector<bool> overshoots(lastStep + 1);
    for (std::size_t run = 0; run < schemes.size(); ++run) {
        std::ignore = failureOf([&] { // such a run has no values, and so no overshoots
            markOvershoots(*experiment, schemes[run], overshoots,
                           progress.part(run, schemes.size()));
        });
    }
    return overshoots;
}

} // namespace cutcell
