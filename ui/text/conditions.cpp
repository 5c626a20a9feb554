#include "ui/text/conditions.h"

#include "solver/schemes/discretization.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

/// An end of the window, rounded toward its `inside`, so that the η shown is itself monotone.
QString etaText(double eta, double inside) {
    const int digits = std::min(digitsApartFrom(1, eta, 4), 15);
    const double rounded = QString::number(eta, 'g', digits).toDouble();
    const double roundOff = std::numeric_limits<double>::epsilon();
    if ((rounded - eta) * (inside - eta) >= 0 || std::abs(rounded - eta) <= roundOff) {
        return shortNumber(rounded, digits);
    }
    const double lastDigit = std::pow(10, std::floor(std::log10(std::abs(eta))) + 1 - digits);
    return shortNumber(rounded + std::copysign(lastDigit, inside - eta), digits);
}

QString concludeForDod(const Picture& picture) {
    const auto& window = picture.selectedRun().etaWindow;
    if (!window) {
        return isPapersSetting(picture.scene.selectedRun().scheme)
                   ? Text::tr("The window of η is empty: with λ > 1 − α, k₂'s own weight is "
                              "negative for every η.")
                   : Text::tr("The window of η is empty: some weight is negative for every η.");
    }
    const QString range =
        Text::tr("Monotone for %1 ≤ η ≤ %2.")
            .arg(etaText(window->low, window->high), etaText(window->high, window->low));
    if (picture.scene.problem.alpha >= picture.scene.problem.lambda) {
        return Text::tr("With α ≥ λ no stabilization is needed.") + "\n" + range;
    }
    return isPapersSetting(picture.scene.selectedRun().scheme)
               ? range + "\n" + Text::tr("That is 1 − α/λ ≤ η ≤ 1.")
               : range;
}

} // namespace

std::vector<Condition> conditionsOf(const Picture& picture, const Weights& weights) {
    using namespace offset;
    const Scheme& scheme = picture.scene.selectedRun().scheme;
    const Mesh& mesh = picture.frame->mesh;
    const auto b = [&](int row, int column) {
        return mesh.width(mesh.cellAtOffset(row)) * weights.nearCut(row, column);
    };
    const Condition leastWeight{{}, Text::tr("least weight ≥ 0"), weights.matrix().minCoeff()};
    if (!isPapersSetting(scheme)) {
        return {leastWeight};
    }
    if (scheme.name() == "dod" || scheme.name() == "none") {
        return {{"I", "αh − τ(1−η) ≥ 0", b(cut, cut)},
                {"II", "τη ≥ 0", b(right, left)},
                {"III", "τ(1−η) ≥ 0", b(cut, left)},
                {"k₂", Text::tr("λ ≤ 1 − α, with a margin of"),
                 b(right, right) * mesh.backgroundCells()}};
    }
    if (scheme.name() == "ghost") {
        return {{{}, "−τη₁ ≥ 0", b(left, cut)},
                {{}, "−τη₂ ≥ 0", b(cut, right)},
                {{}, "αh − τ + τη₁ + τη₂ ≥ 0", b(cut, cut)},
                leastWeight};
    }
    return {leastWeight};
}

QString conclusionOf(const Picture& picture) {
    const Scheme& scheme = picture.scene.selectedRun().scheme;
    const Problem& problem = picture.scene.problem;
    const Analysis& analysis = *picture.selectedRun().analysis;
    if (scheme.name() == "dod") {
        return concludeForDod(picture);
    }
    if (const auto keepsBounds = analysis.keepsPremergedBounds) {
        return *keepsBounds ? Text::tr("Data that were pre-merged stay within bounds for a step.")
                            : Text::tr("Even pre-merged data can leave the bounds at this λ.");
    }
    if (scheme.name() != "none" && scheme.name() != "ghost") {
        return Text::tr("This scheme has no η, so there is no window to choose from.");
    }
    if (problem.alpha >= problem.lambda) {
        return Text::tr("With α ≥ λ no stabilization is needed.");
    }
    if (!isPapersSetting(scheme)) {
        return Text::tr(
            "The paper's inequalities are for explicit Euler; here the step's own weights decide.");
    }
    return scheme.name() == "ghost"
               ? Text::tr("With α < λ, no η₁ and η₂ meet the first three together.")
               : Text::tr("Here η = 0, so inequality I asks for α ≥ λ.");
}

QString explainNoCounterexample(NoCounterexample reason) {
    switch (reason) {
    case NoCounterexample::IsMonotone:
        return Text::tr("This run is monotone: no data can make it overshoot.");
    case NoCounterexample::HasNoWeights:
        return explainNoWeights();
    case NoCounterexample::IsRoundOff:
        return Text::tr("The most negative weight is of round-off's size, so its overshoot would "
                        "be too small to count.");
    case NoCounterexample::IsPremerged:
        return Text::tr("This run pre-merges its initial data, which would undo the data that "
                        "expose the negative weight.");
    }
    return {};
}

QString explainNoWeights() {
    return Text::tr("Weights are for degree 0. Above it the coefficients have signs, so a run is "
                    "only stable or unstable.");
}

} // namespace cutcell
