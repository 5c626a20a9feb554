#pragma once

#include "solver/line/mesh/mesh.h"
#include "solver/run/state.h"

namespace cutcell::line {

/// Δt·du/dt of upwind discontinuous Galerkin in a Legendre basis, with DoD stabilization
/// (May and Streitbürger, arXiv:2107.03689). With d = u_L − u_c on the small cell c, where u_L is
/// the polynomial of cell k−1 continued into c, the left-hand side gains
///
///     J(u, w) = βη d(x_cut) ⟦w⟧_cut + βη ∫_c d (w_L′ − w_c′) dx.
class GalerkinOperator {
public:
    GalerkinOperator(const Problem& problem, int degree, const Penalty& penalty);

    void apply(const State& u, State& rate) const;

private:
    using Vector = Eigen::Matrix<double, Eigen::Dynamic, 1, Eigen::ColMajor, 4, 1>;
    using Matrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::ColMajor, 4, 4>;

    /// The upwind rate of a polynomial at a Courant number of 1, given the flux into its cell.
    [[nodiscard]] Vector upwindRate(const Vector& u, double inflow) const;
    void applyUpwindEverywhere(const State& u, State& rate) const;

    Mesh m_mesh;
    double m_lambda;
    Penalty m_penalty;
    Vector m_normalization; ///< 2m + 1
    Vector m_atLeftFace;    ///< P_m(−1)
    Matrix m_derivative;    ///< the coefficients of d/ds on a cell of width 1
    Matrix m_continuation;  ///< from the coefficients on k−1 to those of the same polynomial on k₁
};

} // namespace cutcell::line
