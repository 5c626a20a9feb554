#pragma once

#include "solver/ramp/stepping/galerkin_operator.h"
#include "solver/ramp/stepping/stencil.h"

namespace cutcell::ramp {

/// The relay rule. Let the cell above a triangle flip between +1 and −1. If the next such cell then
/// swings by more than 1, the swing grows all along the ramp, however small the eigenvalues are.
///
/// With the cells P₁ … P_k above the triangles, g_j is the swing of P_j when P_(j−1) swings by 1.
struct Relay {
    static constexpr double largestGain = 1 + 1e-6;
    static constexpr double largestBurst = 10;

    double gain = 0; ///< the geometric mean of g₂ … g_k; 0 for k < 2
    /// The largest product of consecutive g_j. Only at degree 0.
    std::optional<double> burst{};

    [[nodiscard]] bool gainsTooMuch() const { return gain > largestGain; }
    [[nodiscard]] bool burstsTooMuch() const { return burst > largestBurst; }
    [[nodiscard]] bool passes() const { return !gainsTooMuch() && !burstsTooMuch(); }
};

Relay relayOf(const Mesh& mesh, const Stencil& stencil);
Relay relayOf(const Mesh& mesh, const GalerkinOperator& dg);

} // namespace cutcell::ramp
