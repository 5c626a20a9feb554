#include "solver/schemes/discretization.h"
#include "solver/schemes/penalty.h"

namespace cutcell {
namespace {

/// F_{k−½} = u_{k−1} − η₁(u_{k−1} − u_k₁) and F_cut = u_k₁ − η₂(u_k₁ − u_k₂).
/// The signs are those of the paper's printed matrix B_GP; its penalty term has the opposite ones.
std::unique_ptr<Stepper> makeGhostStepper(const Problem& problem, const Scheme& scheme) {
    const double alpha = problem.alpha;
    const double lambda = problem.lambda;
    const Penalty first = penaltyOf(scheme, problem);
    const double eta2 = scheme.value("eta2");

    Stencil stencil = Stencil::upwind(problem);
    stencil.rows[offset::left] = {{offset::farLeft, lambda}, {offset::cut, -lambda * first.eta}};
    stencil.rows[offset::cut] = {{offset::left, first.kappa},
                                 {offset::right, -lambda * eta2 / alpha}};
    stencil.rows[offset::right] = {{offset::cut, lambda * (1 - eta2) / (1 - alpha)}};
    return makeStepperFor(problem, scheme, stencil);
}

} // namespace

SchemeType ghostScheme() {
    return {"ghost",
            translatable("Ghost penalty"),
            translatable("It penalizes the jumps on both faces of the small cell; for α < λ an "
                         "explicit step cannot be "
                         "monotone."),
            {kappaKey(),
             etaKey("eta1", "η₁",
                    translatable("The penalty on the jump at the small cell's left face")),
             {"eta2", "η₂", translatable("The penalty on the jump at the cut"), penaltyRange},
             thetaKey()},
            makeGhostStepper};
}

} // namespace cutcell
