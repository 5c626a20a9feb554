#include "solver/line/stepping/galerkin_operator.h"

namespace cutcell::line {

GalerkinOperator::GalerkinOperator(const Problem& problem, int degree, const Penalty& penalty)
    : m_mesh(problem), m_lambda(problem.lambda), m_penalty(penalty),
      m_normalization(legendreNormalization().head(degree + 1)),
      m_atLeftFace(legendre(-1).head(degree + 1)),
      m_derivative(Matrix::Zero(degree + 1, degree + 1)), m_continuation(m_derivative) {
    for (int n = 0; n <= degree; ++n) {
        for (int m = n - 1; m >= 0; m -= 2) { // P_n′ = Σ (2m + 1) P_m, and dξ/ds = 2
            m_derivative(m, n) = 2 * m_normalization(m);
        }
    }
    // Each P_n is 1 at the shared face. Projecting only what it gains from there keeps constants.
    m_continuation.row(0).setOnes();
    for (const auto [xi, weight] : gaussRule()) {
        const Vector gain = (legendre(1 + problem.alpha() * (xi + 1)) - 1).head(degree + 1);
        const Vector test = (weight * legendreNormalization() * legendre(xi)).head(degree + 1);
        m_continuation += Matrix(Matrix(test * gain.transpose()).triangularView<Eigen::Upper>());
    }
}

// The strong form: −u′, and the jump at the inflow face lifted into the cell.
GalerkinOperator::Vector GalerkinOperator::upwindRate(const Vector& u, double inflow) const {
    return (inflow - m_atLeftFace.dot(u)) * m_normalization.cwiseProduct(m_atLeftFace) -
           m_derivative * u;
}

/// upwindRate() for all cells at once, as if none were cut.
void GalerkinOperator::applyUpwindEverywhere(const State& u, State& rate) const {
    const Eigen::Index cells = u.rows();
    auto jump = rate.col(0);
    jump.setZero();
    for (int m = 0; m < u.cols(); ++m) {
        jump.tail(cells - 1) +=
            u.col(m).head(cells - 1) - m_atLeftFace(m) * u.col(m).tail(cells - 1);
        jump(0) += u(cells - 1, m) - m_atLeftFace(m) * u(0, m);
    }
    for (Eigen::Index m = u.cols() - 1; m >= 0; --m) { // downwards, since column 0 holds the jumps
        rate.col(m) = m_lambda * m_normalization(m) * m_atLeftFace(m) * jump;
        for (Eigen::Index n = m + 1; n < u.cols(); n += 2) {
            rate.col(m) -= m_lambda * m_derivative(m, n) * u.col(n);
        }
    }
}

void GalerkinOperator::apply(const State& u, State& rate) const {
    applyUpwindEverywhere(u, rate);

    const int left = m_mesh.cellAtOffset(offset::left);
    const int cut = m_mesh.smallCell();
    const int right = m_mesh.cellAtOffset(offset::right);
    const double alpha = m_mesh.alpha();
    const Vector uLeft = u.row(left).transpose();
    const Vector continued = m_continuation * uLeft;
    const Vector d = continued - Vector(u.row(cut).transpose());
    const Matrix continuedSlope = m_continuation * m_derivative;

    // On k₁ the upwind terms and J are combined on paper. What is divided by α then has the factor
    // 1 − η, and κ = (1 − η)λ/α stays of order one however small the cell.
    rate.row(cut) =
        (-m_lambda * continuedSlope * uLeft - m_penalty.kappa * upwindRate(d, 0)).transpose();

    const double fluxAtCut = continued.sum() - m_penalty.oneMinusEta * d.sum();
    rate.row(right) =
        m_lambda / (1 - alpha) * upwindRate(u.row(right).transpose(), fluxAtCut).transpose();

    const Vector volumeTerm =
        alpha * continuedSlope.transpose() * d.cwiseQuotient(m_normalization); // ∫_c d w_L′
    rate.row(left) -=
        (m_lambda * m_penalty.eta * m_normalization.cwiseProduct(volumeTerm)).transpose().array();
}

} // namespace cutcell::line
