#include "solver/line/schemes/line_scheme.h"

namespace cutcell::line {
namespace {

/// F_{k−½} = u_{k−1} − η₁(u_{k−1} − u_k₁) and F_cut = u_k₁ − η₂(u_k₁ − u_k₂).
/// The signs are those of the paper's printed matrix B_GP; its penalty term has the opposite ones.
std::unique_ptr<Stepper> makeGhostStepper(const Problem& problem, const Scheme& scheme) {
    const double alpha = problem.alpha();
    const double lambda = problem.lambda;
    const Penalty first = penaltyOf(scheme, problem);
    const double eta2 = scheme.value("eta2");

    Stencil stencil = Stencil::upwind(problem);
    stencil.rows[offset::left] = {{offset::farLeft, lambda}, {offset::cut, -lambda * first.eta}};
    stencil.rows[offset::cut] = {{offset::left, first.kappa},
                                 {offset::right, -lambda * eta2 / alpha}};
    stencil.rows[offset::right] = {{offset::cut, lambda * (1 - eta2) / (1 - alpha)}};
    return makeThetaStepper(problem, stencil, scheme.value("theta"));
}

Symbols ghostSymbols(const Scheme& /*scheme*/) {
    using namespace offset;
    return {{{{left, left}, "h−τ(1−η₁)"},
             {{left, cut}, "−τη₁"},
             {{cut, left}, "τ(1−η₁)"},
             {{cut, cut}, "αh−τ+τη₁+τη₂"},
             {{cut, right}, "−τη₂"},
             {{right, cut}, "τ(1−η₂)"},
             {{right, right}, "(1−α)h−τ(1−η₂)"}}};
}

std::vector<Condition> ghostConditions(const Problem& problem, const Scheme& /*scheme*/,
                                       const Entries& weight) {
    using namespace offset;
    const double h = 1.0 / problem.cells;
    return {{"", "−τη₁ ≥ 0", h * weight(left, cut)},
            {"", "−τη₂ ≥ 0", problem.alpha() * h * weight(cut, right)},
            {"", "αh − τ + τη₁ + τη₂ ≥ 0", problem.alpha() * h * weight(cut, cut)}};
}

} // namespace

LineScheme ghostScheme() {
    constexpr Range slider{-1, 1.5};
    const std::vector<Key> keys{
        kappaKey(),
        etaKey("eta1", "η₁", translatable("The penalty on the jump at the small cell's left face"),
               slider),
        {.name = "eta2",
         .symbol = "η₂",
         .meaning = translatable("The penalty on the jump at the cut"),
         .range = penaltyRange,
         .slider = slider,
         .isPenalty = true},
        thetaKey()};
    const SchemeType type{"ghost", translatable("Ghost penalty"),
                          translatable("It penalizes the jumps on both faces of the small cell; "
                                       "for α < λ explicit Euler cannot be monotone."),
                          keys};
    return {.type = type,
            .makeStepper = makeGhostStepper,
            .symbols = ghostSymbols,
            .conditions = ghostConditions,
            .map = MapAxes{"eta1", "eta2", {{"η₁, η₂ ≤ 0", "η₁ + η₂ ≥ 1 − α/λ"}}}};
}

} // namespace cutcell::line
