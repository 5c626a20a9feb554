#pragma once

#include "solver/numerics/eigenvalues.h"
#include "solver/run/state.h"

namespace cutcell {

/// One time step of one scheme on one mesh.
class Stepper {
public:
    virtual ~Stepper() = default;

    /// What the scheme does to the initial data, once.
    virtual void prepare(State& /*initial*/) const {}

    /// Says from which step the next one starts, for inflow that changes with time.
    virtual void startFrom(int /*step*/) {}

    /// Writes uⁿ⁺¹ to `next`, which has the shape of `now`, and returns the extremes of its
    /// averages.
    virtual Extremes step(const State& now, State& next) = 0;

    /// The same for a step that nobody looks at. Its extremes may leave out the cells that are
    /// means of old values, since those set no record.
    virtual Extremes stepUnseen(const State& now, State& next) { return step(now, next); }

    /// Without its limiter, the step is a function R(A) of a linear operator. These two give A u
    /// and R(z), from which the spectrum follows. Unless they are overridden, A is the step itself.
    virtual void applyOperator(const State& u, State& result) { step(u, result); }
    [[nodiscard]] virtual Complex amplification(Complex z) const { return z; }
};

} // namespace cutcell
