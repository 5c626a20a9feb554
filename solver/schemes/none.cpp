#include "solver/schemes/discretization.h"

namespace cutcell {

SchemeType noneScheme() {
    return {"none",
            translatable("No stabilization"),
            translatable("Plain upwind: the small cell takes in a whole step's inflow, λ/α times "
                         "what it holds."),
            {thetaKey(), degreeKey(), timeKey(), limiterKey()},
            [](const Problem& problem, const Scheme& scheme) {
                return makeStepperFor(problem, scheme, Stencil::upwind(problem));
            }};
}

} // namespace cutcell
