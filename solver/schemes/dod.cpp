#include "solver/schemes/discretization.h"
#include "solver/schemes/penalty.h"

namespace cutcell {
namespace {

/// The flux through the cut is (1 − η) u_k₁ + η u_{k−1}: the paper's matrix B_DoD.
std::unique_ptr<Stepper> makeDodStepper(const Problem& problem, const Scheme& scheme) {
    const auto [eta, oneMinusEta, kappa] = penaltyOf(scheme, problem);
    const double courantOfRight = problem.lambda / (1 - problem.alpha);

    Stencil stencil = Stencil::upwind(problem);
    stencil.rows[offset::cut] = {{offset::left, kappa}};
    stencil.rows[offset::right] = {{offset::left, courantOfRight * eta},
                                   {offset::cut, courantOfRight * oneMinusEta}};
    return makeStepperFor(problem, scheme, stencil);
}

} // namespace

SchemeType dodScheme() {
    return {
        "dod",
        translatable("Domain of dependence"),
        translatable("The share η of the inflow passes the small cell by and goes straight to k₂."),
        {kappaKey(),
         etaKey("eta", "η", translatable("The share of the inflow that goes straight to k₂")),
         lambdaCKey(), thetaKey(), degreeKey(), timeKey(), limiterKey()},
        makeDodStepper};
}

} // namespace cutcell
