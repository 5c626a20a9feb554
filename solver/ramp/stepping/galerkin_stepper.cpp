#include "solver/ramp/stepping/galerkin_stepper.h"

#include "solver/numerics/runge_kutta.h"
#include "solver/numerics/vector_path.h"

namespace cutcell::ramp {
namespace {

/// A constant has no rate, so each cell's own mean is taken off all that it sees. A constant then
/// stays exact.
Coefficients withoutMean(Coefficients u, double mean) {
    u(0) -= mean;
    return u;
}

} // namespace

GalerkinStepper::GalerkinStepper(const Mesh& mesh, double lambda, const Scheme& scheme,
                                 Inflow inflow)
    : m_mesh(mesh), m_lambda(lambda), m_operator(mesh, lambda, scheme),
      m_inflow(std::move(inflow)) {}

Coefficients GalerkinStepper::valueOf(const State& u, Cell cell) const {
    if (cell.isOutside()) {
        return m_inflow.of(cell);
    }
    const int index = m_mesh.indexOf(cell);
    return {u(index, 0), u(index, 1), u(index, 2)};
}

void GalerkinStepper::computeRateOfEdgeCell(const State& u, Cell cell) {
    const auto& [own, west, south] = m_operator.uniform();
    const double mean = u(m_mesh.indexOf(cell), 0);
    m_rate.row(m_mesh.indexOf(cell)) = (own * withoutMean(valueOf(u, cell), mean) +
                                        west * withoutMean(valueOf(u, cell.west()), mean) +
                                        south * withoutMean(valueOf(u, cell.south()), mean))
                                           .transpose();
}

void GalerkinStepper::computeRatesOfRow(const State& u, int j) {
    const int first = m_mesh.indexOf({0, j});
    const int toSouth = m_mesh.indexOf({0, j - 1}) - first;
    const int end = first + m_mesh.fullCellsInRow(j);
    const double* const mean = u.col(0).data();
    const double* const inX = u.col(1).data();
    const double* const inY = u.col(2).data();
    for (int mode = 0; mode < 3; ++mode) {
        const Coefficients own = m_operator.uniform().own.row(mode);
        const Coefficients west = m_operator.uniform().west.row(mode);
        const Coefficients south = m_operator.uniform().south.row(mode);
        double* const rate = m_rate.col(mode).data();
        runWithWidestVectors([=] {
#pragma omp simd
            for (int cell = first + 1; cell < end; ++cell) {
                const int w = cell - 1;
                const int s = cell + toSouth;
                rate[cell] = own(1) * inX[cell] + own(2) * inY[cell] +
                             west(0) * (mean[w] - mean[cell]) + west(1) * inX[w] +
                             west(2) * inY[w] + south(0) * (mean[s] - mean[cell]) +
                             south(1) * inX[s] + south(2) * inY[s];
            }
        });
    }
}

void GalerkinStepper::computeRate(const State& u) {
    for (int i = 0; i < m_mesh.fullCellsInRow(0); ++i) {
        computeRateOfEdgeCell(u, {i, 0});
    }
    for (int j = 1; j < m_mesh.cellsPerSide(); ++j) {
        computeRateOfEdgeCell(u, {0, j});
        computeRatesOfRow(u, j);
    }
    for (const auto& [cell, row] : m_operator.rows()) {
        Coefficients rate = Coefficients::Zero();
        for (const auto& [source, block] : row) {
            rate += block * withoutMean(valueOf(u, source), u(m_mesh.indexOf(cell), 0));
        }
        m_rate.row(m_mesh.indexOf(cell)) = rate.transpose();
    }
}

Extremes GalerkinStepper::step(const State& now, State& next) {
    m_rate.resizeLike(now);
    int stage = 0;
    const auto euler = [&](State& u, double fraction) {
        m_inflow.update((m_step + stage) * m_lambda);
        ++stage;
        computeRate(u);
        u += fraction * m_rate;
    };
    rungeKuttaStep(TimeMethod::Heun, now, next, euler, [](State&) {});
    next = next.unaryExpr([](double value) { return withoutDenormal(value); });
    return extremesOfAverages(next);
}

} // namespace cutcell::ramp
