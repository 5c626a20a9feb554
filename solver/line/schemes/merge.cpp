#include "solver/line/schemes/line_scheme.h"

namespace cutcell::line {
namespace {

/// With the mean m = α u_k₁ + (1 − α) u_k₂, both cells become m − λ(m − u_{k−1}), and m flows on.
std::unique_ptr<Stepper> makeMergeStepper(const Problem& problem, const Scheme& /*scheme*/) {
    const double alpha = problem.alpha();
    const double lambda = problem.lambda;

    Stencil stencil = Stencil::upwind(problem);
    stencil.rows[offset::cut] = {{offset::left, lambda},
                                 {offset::right, (1 - lambda) * (1 - alpha)}};
    stencil.rows[offset::right] = {{offset::left, lambda}, {offset::cut, (1 - lambda) * alpha}};
    stencil.rows[offset::farRight] = {{offset::cut, lambda * alpha},
                                      {offset::right, lambda * (1 - alpha)}};
    return std::make_unique<StencilStepper>(problem, stencil);
}

} // namespace

LineScheme mergeScheme() {
    const SchemeType type{"merge", translatable("Cell merging"),
                          translatable("It glues k₁ and k₂ together again, which is safe but gives "
                                       "up what the cut resolved.")};
    return {.type = type, .makeStepper = makeMergeStepper};
}

} // namespace cutcell::line
