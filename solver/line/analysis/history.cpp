#include "solver/line/analysis/history.h"

namespace cutcell {

Measures measure(const Experiment& experiment, const Trajectory& run, const Progress& progress) {
    const Mesh& mesh = experiment.mesh();
    const auto u = run.state().col(0);
    const int last = mesh.size() - 1;
    Eigen::ArrayXd change = u - experiment.averages().col(0);
    change(mesh.smallCell()) *= mesh.alpha();
    change(mesh.smallCell() + 1) *= 1 - mesh.alpha();
    return {.step = run.step(),
            .extremes = run.extremes(),
            .smallCell = u(mesh.smallCell()),
            .variation = (u.tail(last) - u.head(last)).abs().sum() + std::abs(u(0) - u(last)),
            .massDrift = change.sum() / mesh.backgroundCells(),
            .errors = errorsOf(experiment, run.state(), run.step(), progress)};
}

std::vector<Measures> historyOf(const Experiment& experiment, const Scheme& scheme, int lastStep,
                                const Progress& progress) {
    const int samples = std::clamp(1'000'000 / experiment.mesh().size(), 10, 400);
    const int stride =
        (lastStep / samples) | 1; // odd, so that an oscillation from step to step shows
    Trajectory run = experiment.start(scheme, 0, progress.part(0, samples));
    std::vector<Measures> history;
    for (int step = 0; step < lastStep + stride && !run.blowUpStep(); step += stride) {
        const Progress part = progress.part(step / stride, lastStep / stride + 2);
        part.report(0);
        run.goTo(std::min(step, lastStep), part);
        history.push_back(measure(experiment, run, part));
    }
    return history;
}

std::vector<bool> overshootTimes(const Problem& problem, const std::vector<Scheme>& schemes,
                                 int lastStep, const Progress& progress) {
    const Experiment experiment(problem, progress);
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
