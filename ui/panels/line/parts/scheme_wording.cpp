#include "ui/panels/line/parts/line_picture.h"

#include "ui/text/text.h"

namespace cutcell::line {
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
QString explainDod(const AnalyzedRun& run) {
    const Penalty penalty = penaltyOf(run.scheme, run.problem);
    const Verdict verdict = run.analysis.verdict;
    const auto& weights = run.analysis.weights;
    const bool isTooLongForRight = weights && weights->nearCut(offset::right, offset::right) < 0;
    if (verdict == Verdict::Monotone) {
        return explainMonotoneDod(penalty);
    }
    if (penalty.kappa < 0) {
        return Text::tr("With η > 1, cell k₁ moves away from its left neighbour, and the gap grows "
                        "with every step.");
    }
    if (penalty.kappa > (isTooLongForRight ? 2 : 1)) { // otherwise k₁ is not the worst of it
        const QString sentence =
            run.scheme.etaRule().isHeldAtZero(smallCellOf(run.problem))
                ? Text::tr("With η held at 0, k₁ takes λ/α = %1 times the inflow that "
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

QString explainGhost(const AnalyzedRun& run) {
    if (run.analysis.verdict == Verdict::Monotone) {
        return Text::tr("With α ≥ λ the cell needs no help, and this penalty leaves every weight "
                        "non-negative.");
    }
    const auto& weights = run.analysis.weights;
    const bool holdsInflowBack = penaltyOf(run.scheme, run.problem).eta > 0;
    if (holdsInflowBack && weights && weights->nearCut(offset::cut, offset::cut) < -1) {
        return Text::tr(
            "η₁ holds too little back: k₁ still loses more than twice its content in a step.");
    }
    if (holdsInflowBack) {
        return Text::tr("η₁ > 0 holds the inflow back, so it piles up in k−1, which gives k₁ a "
                        "negative weight.");
    }
    if (run.scheme.value("eta2") > 0) {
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

/// An end of the window, rounded toward its `inside`, so that the η shown is itself monotone.
QString etaText(double eta, double inside) {
    const int digits = std::min(digitsApartFrom(1, eta, 5), 15);
    const double rounded = roundedToDigits(eta, digits);
    const double roundOff = std::numeric_limits<double>::epsilon();
    if ((rounded - eta) * (inside - eta) >= 0 || std::abs(rounded - eta) <= roundOff) {
        return shortNumber(rounded, digits);
    }
    const double lastDigit = std::pow(10, std::floor(std::log10(std::abs(eta))) + 1 - digits);
    return shortNumber(rounded + std::copysign(lastDigit, inside - eta), digits);
}

QString noStabilizationNeeded() {
    return Text::tr("With α ≥ λ no stabilization is needed.");
}

QString concludeForDod(const AnalyzedRun& run) {
    const auto& window = run.analysis.etaWindow;
    if (!window) {
        return isPapersSetting(run.scheme)
                   ? Text::tr("The window of η is empty: with λ > 1 − α, k₂'s own weight is "
                              "negative for every η.")
                   : Text::tr("The window of η is empty: some weight is negative for every η.");
    }
    const QString range =
        Text::tr("Monotone for %1 ≤ η ≤ %2.")
            .arg(etaText(window->low, window->high), etaText(window->high, window->low));
    if (run.problem.alpha() >= run.problem.lambda) {
        return noStabilizationNeeded() + "\n" + range;
    }
    return isPapersSetting(run.scheme) ? range + "\n" + Text::tr("That is 1 − α/λ ≤ η ≤ 1.")
                                       : range;
}

/// For a scheme that the paper shows to fail whenever α < λ.
QString concludeFailure(const AnalyzedRun& run, const QString& reason) {
    if (run.problem.alpha() >= run.problem.lambda) {
        return noStabilizationNeeded();
    }
    return isPapersSetting(run.scheme) ? reason
                                       : Text::tr("The paper's inequalities are for explicit "
                                                  "Euler; here the step's own weights decide.");
}

QString concludeForUpwind(const AnalyzedRun& run) {
    return concludeFailure(run, Text::tr("Here η = 0, so k₁'s inequality asks for α ≥ λ."));
}

QString concludeForGhost(const AnalyzedRun& run) {
    return concludeFailure(run,
                           Text::tr("With α < λ, no η₁ and η₂ meet the first three together."));
}

QString concludeForPremerging(const AnalyzedRun& run) {
    return run.analysis.keepsPremergedBounds.value_or(false)
               ? Text::tr("Data that were pre-merged stay within bounds for a step.")
               : Text::tr("Even pre-merged data can leave the bounds at this λ.");
}

QString describe(const AnalyzedRun& run) {
    const QString description = translated(run.scheme.type().description);
    return run.analysis.verdict == Verdict::Unstable
               ? description + " " + Text::tr("With these values it is unstable.")
               : description;
}

QString concludeWithoutEta(const AnalyzedRun& /*run*/) {
    return Text::tr("This scheme has no η, so there is no window to choose from.");
}

QString explainGhostMass(const AnalyzedRun& run) {
    const auto& weights = run.analysis.weights;
    if (run.analysis.verdict == Verdict::Monotone || !weights) {
        return Text::tr("The small cell shares its neighbour's mass, and with these γₘ and γₐ no "
                        "weight is negative.");
    }
    if (weights->nearCut(offset::left, offset::cut) < 0) {
        return Text::tr(
            "The penalty ties k−1 to the small cell downwind of it, which gets a negative weight.");
    }
    if (weights->nearCut(offset::cut, offset::right) < 0) {
        return Text::tr("With γₘ > (1 − α)γₐ, the small cell gives k₂ a negative weight.");
    }
    return Text::tr("A cell loses more in one step than it holds, so its own weight is negative.");
}

QString concludeForGhostMass(const AnalyzedRun& run) {
    return run.scheme.word("face") == "cut"
               ? Text::tr("Here w = 1 − α, μ = λ/(αw + γₘ).\nWith γₘ = wγₐ it is exactly DoD.")
               : Text::tr("Here w = 1 − α, μ = λ/(α + γₘ + αγₘ).\nFor α < λ the first two exclude "
                          "each other.");
}

struct Wording {
    QString (*explain)(const AnalyzedRun&) = describe; ///< at degree 0 with explicit Euler
    QString (*conclude)(const AnalyzedRun&) = concludeWithoutEta;
};

Wording wordingOf(const Scheme& scheme) {
    static const std::map<std::string_view, Wording> table{
        {"none", {describe, concludeForUpwind}},
        {"dod", {explainDod, concludeForDod}},
        {"ghost", {explainGhost, concludeForGhost}},
        {"ghost-mass", {explainGhostMass, concludeForGhostMass}},
        {"state-redistribution", {describe, concludeForPremerging}}};
    return table.contains(scheme.name()) ? table.at(scheme.name()) : Wording();
}

} // namespace

QString explainChoice(const AnalyzedRun& run) {
    if (run.analysis.isPending) {
        return Text::tr("The verdict is being computed…");
    }
    return isPapersSetting(run.scheme) ? wordingOf(run.scheme).explain(run)
                                       : explainOtherSetting(run.scheme, run.analysis);
}

QString conclusionOf(const AnalyzedRun& run) {
    return wordingOf(run.scheme).conclude(run);
}

} // namespace cutcell::line
