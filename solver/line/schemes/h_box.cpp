#include "solver/line/schemes/line_scheme.h"

namespace cutcell::line {
namespace {

/// Berger, Helzel and LeVeque (2003). F_cut = (1 − α) u_{k−1} + α u_k₁ and
/// F_{k+½} = α u_k₁ + (1 − α) u_k₂, so each cut cell's width cancels from its flux difference.
std::unique_ptr<Stepper> makeHBoxStepper(const Problem& problem, const Scheme& /*scheme*/) {
    const double lambda = problem.lambda;

    Stencil stencil = Stencil::upwind(problem);
    stencil.rows[offset::cut] = {{offset::left, lambda}};
    stencil.rows[offset::right] = {{offset::left, lambda}};
    stencil.rows[offset::farRight] = {{offset::cut, lambda * problem.alpha()},
                                      {offset::right, lambda * (1 - problem.alpha())}};
    return std::make_unique<StencilStepper>(problem, stencil);
}

} // namespace

LineScheme hBoxScheme() {
    const SchemeType type{"h-box", translatable("h-box method"),
                          translatable("Every flux is the mean over a whole length h upwind, so "
                                       "the two fluxes of k₁ nearly cancel.")};
    return {.type = type, .makeStepper = makeHBoxStepper};
}

} // namespace cutcell::line
