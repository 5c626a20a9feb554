#pragma once

#include "solver/schemes/scheme.h"
#include "solver/stepping/runge_kutta.h"
#include "solver/stepping/stencil.h"

// The keys that take a scheme beyond the paper's degree 0 and explicit Euler.

namespace cutcell {

Key thetaKey();
Key degreeKey();
Key timeKey();
Key limiterKey();

// For a scheme without those keys, these give the paper's setting.
int degreeOf(const Scheme& scheme);
TimeMethod timeMethodOf(const Scheme& scheme);
bool isLimited(const Scheme& scheme);
/// Degree 0 and explicit Euler, where the paper's matrices and inequalities hold.
bool isPapersSetting(const Scheme& scheme);

/// Roughly how long a step takes, in updates of one cell by a stencil.
int costOfStep(const Problem& problem, const Scheme& scheme);

/// The stepper that the scheme's keys ask for, where `stencil` is its step in the paper's setting.
std::unique_ptr<Stepper> makeStepperFor(const Problem& problem, const Scheme& scheme,
                                        const Stencil& stencil);

} // namespace cutcell
