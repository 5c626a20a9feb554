#include "solver/ramp/analysis/experiment.h"

#include "solver/problem/keys.h"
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

Extremes Experiment::inflowIn(int steps, const Progress& progress) const {
    if (!m_inflowBySteps.contains(steps)) {
        Extremes extremes;
        Inflow inflow(m_exact, m_mesh);
        for (int step = 0; step < steps; ++step) {
            progress.report(static_cast<double>(step) / steps);
            inflow.update(step * m_problem.lambda);
            extremes.include(inflow.extremesOfMeans());
        }
        m_inflowBySteps[steps] = extremes;
    }
    return m_inflowBySteps.at(steps);
}

Bounds Experiment::boundsUpTo(const Scheme& scheme, int lastStep, const Progress& progress) const {
    const int degree = degreeOf(scheme);
    Bounds bounds{extremesOfAverages(*initialState(degree, progress.part(0, 2)))};
    const int steps = lastStep + degree; // Heun's second stage looks one step further
    bounds.include(
        inflowIn(m_exact->hasInflow() ? steps : std::min(steps, 1), progress.part(1, 2)));
    if (degree > 0) {
        bounds.include(m_exact->extremes());
    }
    return bounds;
}

Measures Experiment::measure(const Trajectory& run, const Progress& progress) const {
    const auto small = m_mesh.smallCell();
    return {.step = run.step(),
            .extremes = run.extremes(),
            .smallCell = small ? run.state()(m_mesh.indexOf(*small), 0) : NAN,
            .errors = m_exact->errorsOf(run.state(), run.step() * m_problem.lambda, progress)};
}

} // namespace cutcell::ramp
