#include "solver/line/analysis/weights.h"

namespace cutcell::line {

Problem analyzedProblem(const Problem& problem, int mostCells) {
    const Problem usual;
    Problem analyzed = problem;
    analyzed.beta = usual.beta;
    analyzed.initial = usual.initial;
    analyzed.drawn.reset();
    if (problem.cells > mostCells) {
        analyzed.cells = mostCells - (problem.cells - mostCells) % 2; // of the same parity
        analyzed.set("cut-at", 0.5);
    }
    return analyzed;
}

Eigen::MatrixXd matrixOf(int cells, int degree,
                         const std::function<void(const State&, State&)>& apply) {
    State unit = State::Zero(cells, degree + 1);
    State response = unit;
    Eigen::MatrixXd matrix(unit.size(), unit.size());
    for (int i = 0; i < unit.size(); ++i) {
        unit(i) = 1;
        apply(unit, response);
        matrix.col(i) = response.reshaped();
        unit(i) = 0;
    }
    return matrix;
}

Weights::Weights(const Problem& problem, const Scheme& scheme, ForData data) : m_mesh(problem) {
    const auto stepper = makeStepper(problem, scheme);
    m_matrix = matrixOf(m_mesh.size(), 0, [&](State u, State& next) {
        if (data == ForData::Prepared) {
            stepper->prepare(u);
        }
        stepper->step(u, next);
    });
    // A cell's own weight is 1 minus the others, so on the window's edge it is 0 up to round-off.
    // In a stencil the others are exact products, whose sign can be trusted; after a solve or
    // several stages it cannot.
    const bool isStencil = isPapersSetting(scheme) && data == ForData::Any;
    for (int cell = 0; cell < m_mesh.size(); ++cell) {
        const double roundOff =
            4 * std::numeric_limits<double>::epsilon() * m_matrix.row(cell).lpNorm<1>();
        if (std::abs(m_matrix(cell, cell)) <= roundOff) {
            m_matrix(cell, cell) = 0;
        }
        if (!isStencil) {
            m_matrix.row(cell) = m_matrix.row(cell).unaryExpr(
                [&](double weight) { return weight < -roundOff ? weight : std::max(weight, 0.0); });
        }
    }
}

Weights trueShares(const Problem& problem) {
    return {problem, lineScheme("advect-average")};
}

} // namespace cutcell::line
