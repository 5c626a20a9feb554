#include "solver/line/schemes/line_scheme.h"
#include "solver/line/stepping/galerkin_stepper.h"

namespace cutcell::line {
namespace {

std::unique_ptr<Stepper> makeUpwindStepper(const Problem& problem, const Scheme& scheme) {
    if (!isEulerOfDegreeZero(scheme)) {
        return std::make_unique<GalerkinStepper>(problem, scheme,
                                                 Penalty::fromEta(0, smallCellOf(problem)));
    }
    return makeThetaStepper(problem, Stencil::upwind(problem), scheme.value("theta"));
}

Symbols upwindSymbols(const Scheme& /*scheme*/) {
    return {{{{offset::cut, offset::cut}, "αh−τ"}, {{offset::right, offset::right}, "(1−α)h−τ"}}};
}

/// The cut cells' own weights. No other can be negative before theirs are.
std::vector<Condition> upwindConditions(const Problem& problem, const Scheme& /*scheme*/,
                                        const Entries& weight) {
    using namespace offset;
    const double h = 1.0 / problem.cells;
    return {{"k₁", "αh − τ ≥ 0", problem.alpha() * h * weight(cut, cut)},
            {"k₂", "(1−α)h − τ ≥ 0", (1 - problem.alpha()) * h * weight(right, right)}};
}

} // namespace

LineScheme noneScheme() {
    const std::vector<Key> keys{thetaKey(), degreeKey(), timeKey(), limiterKey()};
    const SchemeType type{.name = "none",
                          .title = translatable("No stabilization"),
                          .description =
                              translatable("Plain upwind: the small cell takes in a whole step's "
                                           "inflow, λ/α times what it holds."),
                          .keys = keys,
                          .label = translatable("unstabilized"),
                          .isPlainUpwind = true};
    return {.type = type,
            .makeStepper = makeUpwindStepper,
            .symbols = upwindSymbols,
            .conditions = upwindConditions};
}

} // namespace cutcell::line
