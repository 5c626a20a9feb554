#include "solver/schemes/scheme.h"
#include "solver/stepping/stencil.h"

namespace cutcell {

SchemeType noneScheme() {
    return {"none",
            "No stabilization",
            "Plain upwind: the small cell takes in a whole step's inflow, λ/α times what it holds.",
            {},
            [](const Problem& problem, const Scheme&) -> std::unique_ptr<Stepper> {
                return std::make_unique<StencilStepper>(problem, Stencil::upwind(problem));
            }};
}

} // namespace cutcell
