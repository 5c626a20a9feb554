#include "solver/line/schemes/line_scheme.h"

// The ghost penalty that also acts on the mass matrix (Fu and Kreiss, arXiv:2104.05446). At one
// face of k₁ it adds γ_M h ⟦u_t⟧⟦w⟧ + γ_A β ⟦u⟧⟦w⟧ to the left-hand side. That couples the two
// cells at the face; their 2×2 system is solved on paper, and D is its determinant. Below, w = 1 −
// α.

namespace cutcell::line {
namespace {

bool isAtTheCut(const Scheme& scheme) {
    return scheme.word("face") == "cut";
}

/// a − b, or 0 if they agree to round-off: a run on the edge of monotonicity is monotone.
double differenceOrZero(double a, double b) {
    return std::abs(a - b) <= 4 * std::numeric_limits<double>::epsilon() * b ? 0 : a - b;
}

std::unique_ptr<Stepper> makeGhostMassStepper(const Problem& problem, const Scheme& scheme) {
    using namespace offset;
    const double alpha = problem.alpha();
    const double w = 1 - alpha;
    const double gammaM = scheme.value("gamma-m");
    const double gammaA = scheme.value("gamma-a");

    Stencil stencil = Stencil::upwind(problem);
    if (isAtTheCut(scheme)) {
        const double mu = problem.lambda / (alpha * w + gammaM); // λ/D
        stencil.rows[cut] = {{left, mu * (w + gammaM)},
                             {right, mu * differenceOrZero(w * gammaA, gammaM)}};
        stencil.rows[right] = {{left, mu * gammaM}, {cut, mu * alpha * (1 + gammaA)}};
    } else {
        const double mu = problem.lambda / (alpha + gammaM * (1 + alpha));
        stencil.rows[left] = {{farLeft, mu * (alpha + gammaM)},
                              {cut, mu * differenceOrZero(alpha * gammaA, gammaM)}};
        stencil.rows[cut] = {{farLeft, mu * gammaM}, {left, mu * (1 + gammaA)}};
    }
    return std::make_unique<StencilStepper>(problem, stencil);
}

Symbols ghostMassSymbols(const Scheme& scheme) {
    using namespace offset;
    if (isAtTheCut(scheme)) {
        return {.nearCut = {{{cut, left}, "μ(w+γₘ)"},
                            {{cut, cut}, "1−μw(1+γₐ)"},
                            {{cut, right}, "μ(wγₐ−γₘ)"},
                            {{right, left}, "μγₘ"},
                            {{right, cut}, "μα(1+γₐ)"},
                            {{right, right}, "1−μ(α+αγₐ+γₘ)"}},
                .areOfWeights = true};
    }
    return {.nearCut = {{{left, farLeft}, "μ(α+γₘ)"},
                        {{left, left}, "1−μα(1+γₐ)"},
                        {{left, cut}, "μ(αγₐ−γₘ)"},
                        {{cut, farLeft}, "μγₘ"},
                        {{cut, left}, "μ(1+γₐ)"},
                        {{cut, cut}, "1−μ(1+γₐ+γₘ)"},
                        {{right, cut}, "λ/w"},
                        {{right, right}, "1−λ/w"}},
            .areOfWeights = true};
}

std::vector<Condition> ghostMassConditions(const Problem& /*problem*/, const Scheme& scheme,
                                           const Entries& weight) {
    using namespace offset;
    if (isAtTheCut(scheme)) {
        return {{"", "μ(wγₐ − γₘ) ≥ 0", weight(cut, right)},
                {"k₁", "1 − μw(1 + γₐ) ≥ 0", weight(cut, cut)},
                {"k₂", "1 − μ(α + αγₐ + γₘ) ≥ 0", weight(right, right)},
                {"", "1 − λ ≥ 0", weight(farRight, farRight)}};
    }
    return {{"", "μ(αγₐ − γₘ) ≥ 0", weight(left, cut)},
            {"k₁", "1 − μ(1 + γₐ + γₘ) ≥ 0", weight(cut, cut)}};
}

/// With γ_M = wγ_A on the cut, k₁ takes nothing from k₂, and the step is DoD's with
/// κ = λ(1 + γ_A)/(α + γ_A).
std::optional<MapLine> lineOfDod(const Problem& problem, const Scheme& scheme) {
    if (!isAtTheCut(scheme)) {
        return std::nullopt;
    }
    return MapLine{"DoD", 1 / (1 - problem.alpha())};
}

Key gammaKey(std::string_view name, std::string_view symbol, std::string_view meaning,
             double usual) {
    return {.name = name,
            .symbol = symbol,
            .meaning = meaning,
            .range = {0, 10},
            .fallback = usual,
            .slider = {0, 3},
            .isPenalty = true};
}

} // namespace

LineScheme ghostMassScheme() {
    const std::vector<Key> keys{
        gammaKey("gamma-m", "γₘ",
                 translatable("The penalty on the jump of u_t, in the mass matrix"), 1),
        gammaKey("gamma-a", "γₐ", translatable("The penalty on the jump of u"), 1.25),
        {.name = "face",
         .symbol = translatable("face"),
         .meaning = translatable("The face of the small cell on which the penalty acts"),
         .words = {"cut", "inflow"}}};
    const SchemeType type{"ghost-mass", translatable("Ghost penalty with mass"),
                          translatable("It penalizes the jumps of u and of u_t at one face, so the "
                                       "small cell shares a neighbour's mass."),
                          keys};
    return {.type = type,
            .makeStepper = makeGhostMassStepper,
            .symbols = ghostMassSymbols,
            .conditions = ghostMassConditions,
            .map = MapAxes{.x = "gamma-m", .y = "gamma-a", .line = lineOfDod}};
}

} // namespace cutcell::line
