#pragma once

#include "solver/model/state.h"

namespace cutcell {

/// One time step of one scheme on one mesh.
class Stepper {
public:
    virtual ~Stepper() = default;

    /// Writes uⁿ⁺¹ to `next`, which has the shape of `now`, and returns the extremes of its
    /// averages.
    virtual Extremes step(const State& now, State& next) = 0;
};

} // namespace cutcell
