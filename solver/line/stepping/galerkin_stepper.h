#pragma once

#include "solver/line/stepping/galerkin_operator.h"
#include "solver/numerics/runge_kutta.h"
#include "solver/problem/scheme.h"
#include "solver/run/stepper.h"

namespace cutcell::line {

/// A Runge–Kutta step of the DG operator, of the degree, method and limiter that a scheme gives.
class GalerkinStepper : public Stepper {
public:
    GalerkinStepper(const Problem& problem, const Scheme& scheme, const Penalty& penalty);

    void prepare(State& initial) const override { limit(initial); }
    Extremes step(const State& now, State& next) override;
    void applyOperator(const State& u, State& result) override { m_operator.apply(u, result); }
    [[nodiscard]] Complex amplification(Complex z) const override;

private:
    void limit(State& state) const;

    Mesh m_mesh;
    GalerkinOperator m_operator;
    TimeMethod m_method;
    bool m_isLimited;
    bool m_isStabilized;
    State m_rate;
};

/// The MC limiter: s_j ← minmod(s_j, m_{j+1} − m_j, m_j − m_{j−1}).
void limitSlopes(State& state);

/// DoD uses the polynomial of k−1 as far as the cut, so it must lie between the two means there
/// too.
void limitSlopeBeforeCut(State& state, const Mesh& mesh);

} // namespace cutcell::line
