#include "solver/experiment.h"

namespace cutcell {

Experiment::Experiment(const Problem& problem, const Progress& progress)
    : m_problem(problem), m_mesh(problem), m_profile(makeProfile(problem)),
      m_averages(std::make_shared<const State>(project(*m_profile, m_mesh, 0, progress))),
      m_bounds{extremesOfAverages(*m_averages)} {}

Trajectory Experiment::start(const Scheme& scheme, std::size_t checkpointBytes) const {
    return {scheme.makeStepper(m_problem), m_averages, checkpointBytes};
}

} // namespace cutcell
