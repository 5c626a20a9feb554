#include "solver/studies/convergence.h"

namespace cutcell {
namespace {

/// None if the run blows up.
std::optional<Errors> errorsAfter(int steps, const Model& model, const Problem& problem,
                                  const Scheme& scheme, const Progress& progress) {
    const auto experiment = model.makeExperiment(problem, progress.part(0, 100));
    Trajectory run = experiment->start(scheme, 0, progress.part(0, 100));
    run.goTo(steps, progress);
    return run.blowUpStep() ? std::nullopt
                            : std::optional(experiment->measure(run, progress).errors);
}

std::optional<Errors> ordersBetween(const ConvergencePoint& coarse, const ConvergencePoint& fine) {
    if (!coarse.errors || !fine.errors) {
        return std::nullopt;
    }
    const double refinement = std::log(static_cast<double>(fine.cells) / coarse.cells);
    const auto order = [&](double before, double now) {
        return before > 0 && now > 0 ? std::log(before / now) / refinement : NAN;
    };
    return Errors{order(coarse.errors->l1, fine.errors->l1),
                  order(coarse.errors->l2, fine.errors->l2),
                  order(coarse.errors->linf, fine.errors->linf)};
}

} // namespace

std::pair<Problem, int> refinedProblem(const Problem& problem, int cells, double until) {
    Problem refined = problem;
    refined.cells = cells;
    const double distance = until * problem.beta * cells;
    const double exactSteps = snapToWhole(distance / problem.lambda);
    const double steps = std::ceil(exactSteps);
    if (steps > stepRange.high) {
        throw InputError("on " + std::to_string(cells) + " cells it takes " + formatNumber(steps) +
                         " steps to reach t = " + formatNumber(until) +
                         "; allowed: " + formatNumber(stepRange.high));
    }
    refined.lambda = steps == exactSteps ? problem.lambda : distance / steps;
    return {refined, static_cast<int>(steps)};
}

std::vector<ConvergencePoint> studyConvergence(const Model& model, const Problem& problem,
                                               const Scheme& scheme, const std::vector<int>& meshes,
                                               double until, const Progress& progress) {
    std::vector<ConvergencePoint> points;
    for (const int cells : meshes) {
        ConvergencePoint point{cells, {}, {}};
        point.failure = failureOf([&] {
            const auto [refined, steps] = refinedProblem(problem, cells, until);
            point.errors = errorsAfter(steps, model, refined, scheme,
                                       progress.part(points.size(), meshes.size()));
        });
        if (!points.empty()) {
            point.orders = ordersBetween(points.back(), point);
        }
        points.push_back(point);
    }
    return points;
}

} // namespace cutcell
