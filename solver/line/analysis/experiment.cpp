#include "solver/line/analysis/experiment.h"

namespace cutcell::line {

Experiment::Experiment(const Problem& problem, const Progress& progress)
    : m_problem(problem), m_mesh(problem), m_profile(makeProfile(problem)),
      m_averages(std::make_shared<const State>(project(*m_profile, m_mesh, 0, progress))),
      m_averageBounds{extremesOfAverages(*m_averages)}, m_exactBounds(m_averageBounds) {
    for (const CurvePoint point : m_profile->curve()) {
        m_exactBounds.include(point.u);
    }
}

const Bounds& Experiment::bounds(const Scheme& scheme) const {
    return degreeOf(scheme) == 0 ? m_averageBounds : m_exactBounds;
}

Trajectory Experiment::start(const Scheme& scheme, std::size_t checkpointBytes,
                             const Progress& progress) const {
    const int degree = degreeOf(scheme);
    return {makeStepper(m_problem, scheme),
            degree == 0
                ? m_averages
                : std::make_shared<const State>(project(*m_profile, m_mesh, degree, progress)),
            checkpointBytes};
}

Measures Experiment::measure(const Trajectory& run, const Progress& progress) const {
    const auto u = run.state().col(0);
    const int last = m_mesh.size() - 1;
    Eigen::ArrayXd change = u - averages().col(0);
    change(m_mesh.smallCell()) *= m_mesh.alpha();
    change(m_mesh.smallCell() + 1) *= 1 - m_mesh.alpha();
    return {.step = run.step(),
            .extremes = run.extremes(),
            .smallCell = u(m_mesh.smallCell()),
            .variation = (u.tail(last) - u.head(last)).abs().sum() + std::abs(u(0) - u(last)),
            .massDrift = change.sum() / m_mesh.backgroundCells(),
            .errors = errorsOf(*this, run.state(), run.step(), progress)};
}

double Experiment::exactInSmallCell(int step) const {
    // The cell is moved back along the flow, and round the period into the domain.
    const double cells = m_mesh.backgroundCells();
    const double travel = std::fmod(snapToWhole(step * m_problem.lambda), cells);
    const double leftEnd = m_mesh.sAt(0);
    const double start = -travel < leftEnd ? cells - travel : -travel;
    const double alpha = m_mesh.alpha();
    const double inside = std::min(alpha, leftEnd + cells - start);
    const double mean = m_profile->project({start, inside})[0];
    return inside == alpha
               ? mean
               : std::lerp(m_profile->project({leftEnd, alpha - inside})[0], mean, inside / alpha);
}

} // namespace cutcell::line
