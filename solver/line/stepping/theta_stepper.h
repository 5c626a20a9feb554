#pragma once

#include "solver/line/stepping/stencil.h"

#include <Eigen/LU>

#include <memory>

namespace cutcell::line {

/// (M + θΔtA) uⁿ⁺¹ = (M − (1 − θ)ΔtA) uⁿ, for a stencil that is upwind outside cells k−1 to k₂.
///
/// With K the change that the explicit step makes, it solves (1 − θK) δ = K uⁿ for the change δ.
/// Downstream of the cut that is a recurrence. What is left is a 4×4 system for cells k−2 to k₂,
/// which is factored once.
class ThetaStepper : public Stepper {
public:
    /// An InputError if the system is singular.
    ThetaStepper(const Problem& problem, const Stencil& stencil, double theta);

    Extremes step(const State& now, State& next) override;

private:
    Mesh m_mesh;
    StencilStepper m_explicit;
    double m_own; ///< in the recurrence δ_j = m_own · (K u)_j + m_carry · δ_{j−1}
    double m_carry;
    Eigen::Vector4d m_rowScale;
    Eigen::FullPivLU<Eigen::Matrix4d> m_factors;
};

/// The stencil's own explicit step for θ = 0, and otherwise a ThetaStepper.
std::unique_ptr<Stepper> makeThetaStepper(const Problem& problem, const Stencil& stencil,
                                          double theta);

} // namespace cutcell::line
