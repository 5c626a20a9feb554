#include "solver/ramp/analysis/experiment.h"

#include "solver/ramp/stepping/galerkin_stepper.h"
#include "solver/ramp/stepping/schemes.h"
#include "solver/ramp/stepping/stencil_stepper.h"

namespace cutcell::ramp {

Experiment::Experiment(const Problem& problem)
    : m_problem(problem), m_mesh(problem),
      m_exact(std::make_shared<const ExactSolution>(problem, m_mesh)) {}

Trajectory Experiment::start(const Scheme& scheme, std::size_t checkpointBytes,
                             const Progress& progress) const {
    const Inflow inflow(m_exact, m_mesh);
    std::unique_ptr<Stepper> stepper;
    if (degreeOf(scheme) == 0) {
        stepper = std::make_unique<StencilStepper>(
            m_mesh, m_problem.lambda, stencilOf(m_mesh, m_problem.lambda, scheme), inflow);
    } else {
        stepper = std::make_unique<GalerkinStepper>(m_mesh, m_problem.lambda, scheme, inflow);
    }
    return {std::move(stepper), initialState(degreeOf(scheme), progress), checkpointBytes};
}

const std::shared_ptr<const State>& Experiment::initialState(int degree,
                                                             const Progress& progress) const {
    std::shared_ptr<const State>& state = m_initialStates.at(degree);
    if (!state) {
        state = std::make_shared<const State>(m_exact->project(degree, progress));
    }
    return state;
}

Bounds Experiment::boundsUpTo(const Scheme& scheme, int lastStep, const Progress& progress) const {
    const int degree = degreeOf(scheme);
    if (m_bounds.contains({degree, lastStep})) {
        return m_bounds.at({degree, lastStep});
    }
    Bounds bounds{extremesOfAverages(*initialState(degree, progress.part(0, 2)))};
    const int lastInflow = lastStep + degree; // Heun's second stage looks one step further
    const int steps = m_exact->hasInflow() ? lastInflow : std::min(lastInflow, 1);
    const Progress ofInflow = progress.part(1, 2);
    Inflow inflow(m_exact, m_mesh);
    for (int step = 0; step < steps; ++step) {
        ofInflow.report(static_cast<double>(step) / steps);
        inflow.update(step * m_problem.lambda);
        bounds.include(inflow.extremesOfMeans());
    }
    if (degree > 0) {
        bounds.include(m_exact->extremes());
    }
    m_bounds[{degree, lastStep}] = bounds;
    return bounds;
}

std::optional<int> Experiment::smallCell() const {
    const auto small = m_mesh.smallCell();
    return small ? std::optional(m_mesh.indexOf(*small)) : std::nullopt;
}

double Experiment::exactInSmallCell(int step) const {
    const auto small = m_mesh.smallCell();
    return small ? m_exact->averageOn(*small, step * m_problem.lambda) : NAN;
}

Measures Experiment::measure(const Trajectory& run, const Progress& progress) const {
    const auto small = smallCell();
    return {.step = run.step(),
            .extremes = run.extremes(),
            .smallCell = small ? run.state()(*small, 0) : NAN,
            .errors = m_exact->errorsOf(run.state(), run.step() * m_problem.lambda, progress)};
}

} // namespace cutcell::ramp
