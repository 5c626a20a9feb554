#include "solver/line/stepping/stencil.h"

#include "solver/input/run_error.h"
#include "solver/line/stepping/uniform_sweep.h"
#include "solver/problem/scheme.h"

#include <Eigen/LU>

namespace cutcell::line {
namespace {

/// (M + θΔtA) uⁿ⁺¹ = (M − (1 − θ)ΔtA) uⁿ, for a stencil that is upwind outside cells k−1 to k₂.
///
/// With K the change that the explicit step makes, it solves (1 − θK) δ = K uⁿ for the change δ.
/// Downstream of the cut that is a recurrence. What is left is a 4×4 system for cells k−2 to k₂,
/// which is factored once.
class ThetaStepper : public Stepper {
public:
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

ThetaStepper::ThetaStepper(const Problem& problem, const Stencil& stencil, double theta)
    : m_mesh(problem), m_explicit(problem, stencil), m_own(1 / (1 + theta * problem.lambda)),
      m_carry(theta * problem.lambda * m_own) {
    Eigen::Matrix4d system = Eigen::Matrix4d::Identity();
    // The recurrence carries δ of k₂ round the periodic domain to k−2.
    system(0, 3) = -std::pow(m_carry, m_mesh.size() - 3);
    for (int cell = offset::left; cell <= offset::right; ++cell) {
        for (const auto [source, weight] : stencil.weightsOf(cell)) {
            system(cell - offset::farLeft, source - offset::farLeft) -= theta * weight;
            system(cell - offset::farLeft, cell - offset::farLeft) += theta * weight;
        }
    }
    m_rowScale = system.cwiseAbs().rowwise().maxCoeff().cwiseInverse(); // k₁'s row can reach 10¹²
    m_factors.compute(m_rowScale.asDiagonal() * system);
    if (!m_factors.isInvertible()) {
        throw RunError(translatable("singular step"),
                       "with theta = " + formatNumber(theta) +
                           " the implicit step's matrix is singular. Change theta or the "
                           "stabilization a little");
    }
}

Extremes ThetaStepper::step(const State& now, State& next) {
    State& change = next;
    m_explicit.step(now, change);
    change -= now;

    // The recurrence from k+1 round to k−2, as if k₂ did not change.
    const int downstream = m_mesh.size() - 3;
    const auto after = [this](int cell) { return cell + 1 == m_mesh.size() ? 0 : cell + 1; };
    double carried = 0;
    for (int i = 0, cell = m_mesh.cellAtOffset(offset::farRight); i < downstream;
         ++i, cell = after(cell)) {
        change(cell) = withoutDenormal(m_own * change(cell) + m_carry * carried);
        carried = change(cell);
    }

    const Eigen::Array4i cells =
        Eigen::Array4i::LinSpaced(offset::farLeft, offset::right).unaryExpr([this](int cell) {
            return m_mesh.cellAtOffset(cell);
        });
    const Eigen::Vector4d nearCut =
        m_factors.solve(m_rowScale.cwiseProduct(change(cells, 0).matrix()));
    change(cells, 0) = nearCut.array();

    // What the change of k₂ adds to those cells dies away quickly.
    carried = nearCut(3);
    for (int i = 1, cell = m_mesh.cellAtOffset(offset::farRight); i < downstream && carried != 0;
         ++i, cell = after(cell)) {
        carried = withoutDenormal(m_carry * carried);
        change(cell) += carried;
    }
    next = (now + change).unaryExpr(&withoutDenormal);
    return extremesOfAverages(next);
}

} // namespace

std::unique_ptr<Stepper> makeThetaStepper(const Problem& problem, const Stencil& stencil,
                                          double theta) {
    if (theta == 0) {
        return std::make_unique<StencilStepper>(problem, stencil);
    }
    return std::make_unique<ThetaStepper>(problem, stencil, theta);
}

} // namespace cutcell::line
