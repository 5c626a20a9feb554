#include "ui/text/explanation.h"

#include "solver/schemes/discretization.h"
#include "solver/schemes/penalty.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

QString explainMonotoneDod(const Penalty& penalty) {
    if (penalty.eta == 0) {
        return Text::tr("Cell k₁ is wide enough for this time step, so plain upwind (η = 0) is "
                        "already monotone.");
    }
    if (penalty.kappa == 0) {
        return Text::tr("All the inflow passes k₁ by, so it keeps its first value for ever: "
                        "monotone, but frozen.");
    }
    if (penalty.kappa == 1) {
        return Text::tr(
            "Cell k₁ takes just the inflow that fits and passes the rest to k₂, the same as "
            "advecting exactly and then averaging.");
    }
    return Text::tr("Cell k₁ moves %1 % of the way to its left neighbour in each step, so no "
                    "weight is negative.")
        .arg(shortNumber(100 * penalty.kappa, digitsApartFrom(1, penalty.kappa)));
}

/// Where η is held at 0, k₁ feels the Courant number λ/α, whatever κ the run asks for.
QString explainDod(const Penalty& penalty, bool isHeldAtZero, bool isTooLongForRight,
                   Verdict verdict) {
    if (verdict == Verdict::Monotone) {
        return explainMonotoneDod(penalty);
    }
    if (penalty.kappa < 0) {
        return Text::tr("With η > 1, cell k₁ moves away from its left neighbour, and the gap grows "
                        "with every step.");
    }
    if (penalty.kappa > (isTooLongForRight ? 2 : 1)) { // otherwise k₁ is not the worst of it
        const QString sentence =
            isHeldAtZero ? Text::tr("With η held at 0, k₁ takes λ/α = %1 times the inflow that "
                                    "fits. Its own weight is 1 − λ/α = %2, and %3.")
                         : Text::tr("Cell k₁ takes κ = %1 times the inflow that fits. Its own "
                                    "weight is 1 − κ = %2, and %3.");
        const int digits = digitsApartFrom(1, penalty.kappa, 3);
        return sentence.arg(shortNumber(penalty.kappa, digits), shortNumber(1 - penalty.kappa),
                            verdict == Verdict::Stable ? Text::tr("it can overshoot")
                                                       : Text::tr("the run blows up"));
    }
    if (isTooLongForRight) {
        return Text::tr(
            "With λ > 1 − α the step is too long for k₂ as well, and no η can mend that.");
    }
    return Text::tr(
        "With η < 0, cell k₂ gives k−1 a negative weight, so the scheme is not monotone.");
}

QString explainGhost(const Scheme& scheme, const Problem& problem, Verdict verdict) {
    if (verdict == Verdict::Monotone) {
        return Text::tr("With α ≥ λ the cell needs no help, and this penalty leaves every weight "
                        "non-negative.");
    }
    if (penaltyOf(scheme, problem).eta > 0) {
        return Text::tr("η₁ > 0 holds the inflow back, so it piles up in k−1, which gives k₁ a "
                        "negative weight.");
    }
    if (scheme.value("eta2") > 0) {
        return Text::tr("η₂ > 0 holds the outflow back, so k₁ gives k₂ a negative weight.");
    }
    return Text::tr(
        "Without a positive penalty a cell loses more in one step than it holds, so its own "
        "weight is negative.");
}

QString explainOtherSetting(const Scheme& scheme, const Analysis& analysis) {
    if (isLimited(scheme)) {
        return Text::tr("The limiter flattens slopes that would overshoot; it is not linear, so "
                        "the verdict is that of the unlimited scheme.");
    }
    if (analysis.verdict == Verdict::Unstable) {
        return Text::tr("Each step multiplies some error by %1, so the run blows up.")
            .arg(shortNumber(analysis.spectralRadius, analysis.spectralRadius < 1.01 ? 7 : 4));
    }
    if (!analysis.weights) {
        return Text::tr("The run is stable, but polynomials can overshoot at a jump "
                        "unless they are limited.");
    }
    return analysis.verdict == Verdict::Monotone
               ? Text::tr("With this time stepping, no weight of the whole step is negative.")
               : Text::tr("With this time stepping the run is stable, but a weight of %1 lets it "
                          "overshoot.")
                     .arg(shortNumber(analysis.weights->matrix().minCoeff(), 3));
}

} // namespace

QString explainChoice(const Scheme& scheme, const Problem& problem, const Analysis& analysis) {
    if (!isPapersSetting(scheme)) {
        return explainOtherSetting(scheme, analysis);
    }
    if (scheme.name() == "dod") {
        return explainDod(penaltyOf(scheme, problem), isEtaHeldAtZero(scheme, problem),
                          analysis.weights &&
                              analysis.weights->nearCut(offset::right, offset::right) < 0,
                          analysis.verdict);
    }
    if (scheme.name() == "ghost") {
        return explainGhost(scheme, problem, analysis.verdict);
    }
    const QString description = translated(scheme.type().description);
    return analysis.verdict == Verdict::Unstable
               ? description + " " + Text::tr("With these values it is unstable.")
               : description;
}

} // namespace cutcell
