#include "solver/line/schemes/line_scheme.h"

namespace cutcell::line {
namespace {

/// With D the upwind divergence, its mean over k−1, k₁ and k₂ is D̄ = (u_k₂ − u_{k−2})/2h.
/// Cell k₁ uses αD + (1 − α)D̄, and each neighbour's D gains α(1 − α)(D_k₁ − D̄)/(2 − α).
std::unique_ptr<Stepper> makeFluxRedistributionStepper(const Problem& problem,
                                                       const Scheme& /*scheme*/) {
    const double alpha = problem.alpha();
    const double lambda = problem.lambda;
    const double ofMean = lambda * (1 - alpha) / 2;
    const double gain =
        lambda * (1 - alpha) / (2 - alpha); // times u_{k−1} − u_k₁ + α(u_k₂ − u_{k−2})/2
    const double farGain = gain * alpha / 2;

    Stencil stencil = Stencil::upwind(problem);
    stencil.rows[offset::left] = {
        {offset::farLeft, lambda - farGain}, {offset::cut, -gain}, {offset::right, farGain}};
    stencil.rows[offset::cut] = {
        {offset::farLeft, ofMean}, {offset::left, lambda}, {offset::right, -ofMean}};
    stencil.rows[offset::right] = {{offset::farLeft, -farGain},
                                   {offset::left, gain},
                                   {offset::cut, lambda / (1 - alpha) - gain}};
    return std::make_unique<StencilStepper>(problem, stencil);
}

} // namespace

LineScheme fluxRedistributionScheme() {
    const SchemeType type{"flux-redistribution", translatable("Flux redistribution"),
                          translatable("The small cell keeps a small part of its update and hands "
                                       "the rest to both neighbours, upwind too.")};
    return {.type = type, .makeStepper = makeFluxRedistributionStepper};
}

} // namespace cutcell::line
