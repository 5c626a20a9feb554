#include "solver/line/schemes/line_scheme.h"
#include "solver/line/stepping/galerkin_stepper.h"

namespace cutcell::line {
namespace {

/// The flux through the cut is (1 − η) u_k₁ + η u_{k−1}: the paper's matrix B_DoD.
std::unique_ptr<Stepper> makeDodStepper(const Problem& problem, const Scheme& scheme) {
    const Penalty penalty = penaltyOf(scheme, problem);
    if (!isEulerOfDegreeZero(scheme)) {
        return std::make_unique<GalerkinStepper>(problem, scheme, penalty);
    }
    const double courantOfRight = problem.lambda / (1 - problem.alpha());

    Stencil stencil = Stencil::upwind(problem);
    stencil.rows[offset::cut] = {{offset::left, penalty.kappa}};
    stencil.rows[offset::right] = {{offset::left, courantOfRight * penalty.eta},
                                   {offset::cut, courantOfRight * penalty.oneMinusEta}};
    return makeThetaStepper(problem, stencil, scheme.value("theta"));
}

Symbols dodSymbols(const Scheme& /*scheme*/) {
    using namespace offset;
    return {{{{cut, left}, "τ(1−η)"},
             {{cut, cut}, "αh−τ(1−η)"},
             {{right, left}, "τη"},
             {{right, cut}, "τ(1−η)"},
             {{right, right}, "(1−α)h−τ"}}};
}

/// η = 1 − κα/λ stops at 0, so above this line all κ give one scheme.
std::optional<MapLine> lineOfUpwind(const Problem& problem, const Scheme& /*scheme*/) {
    if (problem.alpha() < 0.02) {
        return std::nullopt; // it would lie on the axis
    }
    return MapLine{translatable("η = 0"), 1 / problem.alpha()};
}

/// The paper's inequalities.
std::vector<Condition> dodConditions(const Problem& problem, const Scheme& /*scheme*/,
                                     const Entries& weight) {
    using namespace offset;
    const double widthOfCut = problem.alpha() / problem.cells;
    const double widthOfRight = (1 - problem.alpha()) / problem.cells;
    return {{"I", "αh − τ(1−η) ≥ 0", widthOfCut * weight(cut, cut)},
            {"II", "τη ≥ 0", widthOfRight * weight(right, left)},
            {"III", "τ(1−η) ≥ 0", widthOfCut * weight(cut, left)},
            {"k₂", translatable("λ ≤ 1 − α, with a margin of"),
             (1 - problem.alpha()) * weight(right, right)}};
}

} // namespace

LineScheme dodScheme() {
    const std::vector<Key> keys{
        kappaKey(),
        etaKey("eta", "η", translatable("The share of the inflow that goes straight to k₂"),
               {0, 1.1}),
        lambdaCKey(),
        thetaKey(),
        degreeKey(),
        timeKey(),
        limiterKey()};
    const SchemeType type{
        "dod", translatable("Domain of dependence"),
        translatable("The share η of the inflow passes the small cell by and goes straight to k₂."),
        keys, "DoD"};
    return {.type = type,
            .makeStepper = makeDodStepper,
            .symbols = dodSymbols,
            .conditions = dodConditions,
            .map = MapAxes{.line = lineOfUpwind},
            .etaWindow = [](const Problem& problem) {
                return Range{Penalty::fromKappa(1, smallCellOf(problem)).eta, 1};
            }};
}

} // namespace cutcell::line
