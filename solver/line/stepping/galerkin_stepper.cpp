#include "solver/line/stepping/galerkin_stepper.h"

#include "solver/line/stepping/uniform_sweep.h"
#include "solver/problem/keys.h"

namespace cutcell::line {

GalerkinStepper::GalerkinStepper(const Problem& problem, const Scheme& scheme,
                                 const Penalty& penalty)
    : m_mesh(problem), m_operator(problem, degreeOf(scheme), penalty),
      m_method(timeMethodOf(scheme)), m_isLimited(isLimited(scheme)),
      m_isStabilized(penalty.eta > 0) {}

void GalerkinStepper::limit(State& state) const {
    if (m_isLimited) {
        limitSlopes(state);
        if (m_isStabilized) {
            limitSlopeBeforeCut(state, m_mesh);
        }
    }
}

Extremes GalerkinStepper::step(const State& now, State& next) {
    m_rate.resizeLike(now);
    const auto euler = [this](State& u, double fraction) {
        m_operator.apply(u, m_rate);
        u += fraction * m_rate;
    };
    rungeKuttaStep(m_method, now, next, euler, [this](State& u) { limit(u); });
    next = next.unaryExpr([](double value) { return withoutDenormal(value); });
    return extremesOfAverages(next);
}

Complex GalerkinStepper::amplification(Complex z) const {
    Complex factor;
    rungeKuttaStep(
        m_method, Complex(1), factor, [z](Complex& u, double fraction) { u += fraction * z * u; },
        [](Complex&) {});
    return factor;
}

} // namespace cutcell::line
