#include "solver/analysis/weights.h"

#include <limits>

namespace cutcell {

Problem analyzedProblem(const Problem& problem, int mostCells) {
    Problem analyzed;
    analyzed.alpha = problem.alpha;
    analyzed.lambda = problem.lambda;
    if (problem.cells <= mostCells) {
        analyzed.cells = problem.cells;
        analyzed.cutAt = problem.cutAt;
    } else {
        analyzed.cells = mostCells - (problem.cells - mostCells) % 2;
    }
    return analyzed;
}

Weights::Weights(const Problem& problem, const Scheme& scheme)
    : m_mesh(problem), m_matrix(m_mesh.size(), m_mesh.size()) {
    const auto stepper = scheme.makeStepper(problem);
    State unit = State::Zero(m_mesh.size(), 1);
    State response = unit;
    for (int cell = 0; cell < m_mesh.size(); ++cell) {
        unit(cell) = 1;
        stepper->step(unit, response);
        m_matrix.col(cell) = response.matrix();
        unit(cell) = 0;
    }
    // A cell's own weight is 1 minus the others, so on the window's edge it is 0 up to round-off.
    for (int cell = 0; cell < m_mesh.size(); ++cell) {
        const double roundOff =
            4 * std::numeric_limits<double>::epsilon() * m_matrix.row(cell).lpNorm<1>();
        if (std::abs(m_matrix(cell, cell)) <= roundOff) {
            m_matrix(cell, cell) = 0;
        }
    }
}

Weights trueShares(const Problem& problem) {
    return {problem, Scheme::parse("advect-average")};
}

} // namespace cutcell
