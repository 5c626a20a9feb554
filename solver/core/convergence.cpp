#include "solver/core/convergence.h"

#include "solver/input/input_error.h"

namespace cutcell {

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
        const Progress part = progress.part(points.size(), meshes.size());
        const auto [refined, steps] = refinedProblem(problem, cells, until);
        const auto experiment = model.makeExperiment(refined, part.part(0, 100));
        Trajectory run = experiment->start(scheme, 0, part.part(0, 100));
        run.goTo(steps, part);

        ConvergencePoint point{cells, {}, {}};
        if (!run.blowUpStep()) {
            const Errors fine = experiment->measure(run, part).errors;
            point.errors = fine;
            if (const auto coarse = points.empty() ? std::nullopt : points.back().errors) {
                const double refinement =
                    std::log(static_cast<double>(cells) / points.back().cells);
                const auto order = [&](double before, double now) {
                    return before > 0 && now > 0 ? std::log(before / now) / refinement : NAN;
                };
                point.orders = {order(coarse->l1, fine.l1), order(coarse->l2, fine.l2),
                                order(coarse->linf, fine.linf)};
            }
        }
        points.push_back(point);
    }
    return points;
}

} // namespace cutcell
