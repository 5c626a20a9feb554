#pragma once

#include "solver/problem/scheme.h"
#include "solver/ramp/stepping/stencil.h"

namespace cutcell::ramp {

/// none, dod, merge and state-redistribution. The last two are the line's rules carried over.
SchemeTypes schemeTypes();

/// The α and λ that give a small cell on the line the fraction and the inflow of this one.
SmallCell seenBy(Cell cell, const Mesh& mesh, double lambda);

/// DoD's strength on one triangle; no stabilization for any other scheme. Its κ is the Courant
/// number that the triangle feels: (1 − η)ν, where ν = λ · inflow / fraction.
Penalty penaltyOn(Cell triangle, const Mesh& mesh, double lambda, const Scheme& scheme);

/// A scheme's step at degree 0.
Stencil stencilOf(const Mesh& mesh, double lambda, const Scheme& scheme);

} // namespace cutcell::ramp
