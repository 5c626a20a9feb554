#pragma once

#include "solver/ramp/mesh/inflow.h"
#include "solver/ramp/stepping/galerkin_operator.h"
#include "solver/run/stepper.h"

namespace cutcell::ramp {

/// Degree 1 with Heun's method. Its two stages take the inflow at t and at t + Δt.
class GalerkinStepper : public Stepper {
public:
    GalerkinStepper(const Mesh& mesh, double lambda, const Scheme& scheme, Inflow inflow);

    void startFrom(int step) override { m_step = step; }
    Extremes step(const State& now, State& next) override;

private:
    [[nodiscard]] Coefficients valueOf(const State& u, Cell cell) const;
    void computeRateOfEdgeCell(const State& u, Cell cell);
    /// Of the uncut cells of a row that have no neighbour outside.
    void computeRatesOfRow(const State& u, int j);
    void computeRate(const State& u);

    Mesh m_mesh;
    double m_lambda;
    GalerkinOperator m_operator;
    Inflow m_inflow;
    int m_step = 0;
    State m_rate;
};

} // namespace cutcell::ramp
