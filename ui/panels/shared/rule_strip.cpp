#include "ui/panels/shared/rule_strip.h"

#include "solver/studies/verdict_search.h"
#include "ui/panels/model_look.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/shared/sweep_view.h"

namespace cutcell {
namespace {

constexpr double heightOfRuleSentence = 44;
constexpr double heightOfRuleBar = 14;

struct RuleRequest {
    using Result = std::vector<Range>;

    const Model* model;
    Problem problem;
    Scheme scheme;

    [[nodiscard]] Result study(const Progress& progress) const {
        return monotoneAlphas(*model, problem, scheme, progress);
    }
    bool operator==(const RuleRequest&) const = default;
};

/// Above degree 0 nothing is monotone.
bool hasRuleStrip(const Scene& scene) {
    const Scheme& scheme = scene.selectedRun().scheme;
    return scheme.etaRule().formula && degreeOf(scheme) == 0;
}

/// An end of a stretch, rounded toward its `inside`, so that the α shown is itself monotone.
QString endOfStretch(double end, double inside) {
    const double lastDigit = std::pow(10, std::floor(std::log10(end)) - 2);
    const double digits = end / lastDigit;
    constexpr double foundTo = 1e-3; // of the last digit
    return shortNumber(
        lastDigit * (inside > end ? std::ceil(digits - foundTo) : std::floor(digits + foundTo)), 3);
}

QString wordsOfStretch(const Range& stretch, double largestAlpha) {
    const QString low = endOfStretch(stretch.low, stretch.high);
    const QString high = endOfStretch(stretch.high, stretch.low);
    const bool reachesTop = stretch.high == largestAlpha;
    if (stretch.low == alphaParameter().range.low) {
        return reachesTop ? Text::tr("every α") : "α ≤ " + high;
    }
    return reachesTop ? "α ≥ " + low : low + " ≤ α ≤ " + high;
}

QString sentenceOnRule(const RuleRequest& request, const std::vector<Range>& stretches) {
    QStringList parts;
    for (const Range& stretch : stretches) {
        parts << wordsOfStretch(stretch, request.model->largestAlpha(request.problem));
    }
    QString where = parts.isEmpty() ? Text::tr("no α") : parts.join(Text::tr(" and "));
    if (parts.size() > 2) {
        where = Text::tr("%1 stretches of α").arg(parts.size());
    }
    return Text::tr("At λ = %1 the rule is monotone for %2.")
        .arg(numberNearOne(request.problem.lambda), where);
}

} // namespace

std::optional<Study> studyOfRule(const Scene& scene) {
    if (!hasRuleStrip(scene)) {
        return std::nullopt;
    }
    return Study(RuleRequest{scene.model, scene.model->analyzedProblem(scene.problem),
                             scene.selectedRun().scheme});
}

double heightOfRuleStrip(const Scene& scene) {
    return hasRuleStrip(scene) ? heightOfRuleSentence + heightOfRuleBar + margin::bottom + 4 : 0;
}

QRectF drawRuleStrip(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scene& scene = picture.scene;
    const QRectF above = area.adjusted(0, 0, 0, -heightOfRuleStrip(scene));
    if (!hasRuleStrip(scene)) {
        return above;
    }
    const QRectF body = bodyRect(canvas, area);
    const QRectF ofPlot = sidePlotRect(canvas, area, margin::bottom);
    const PlotArea bar{
        .panel = "rule",
        .rect = {ofPlot.left(), ofPlot.bottom() - heightOfRuleBar, ofPlot.width(), heightOfRuleBar},
        .x = {leastAlphaOnShow, scene.model->largestAlpha(scene.problem)},
        .y = {0, 1},
        .xSpacing = Spacing::Logarithmic};
    const auto finding = picture.studies.find<RuleRequest>();
    const Plot plot = canvas.addPlot(bar, {"α"}, {.kind = AxisStyle::Kind::Hidden});
    plot.tiles({{{QPointF(bar.x.low, 0), QPointF(bar.x.high, 1)}, canvas.theme.commonBar}});
    if (finding.result != nullptr) {
        for (const Range& stretch : *finding.result) {
            const auto inView = [&](double alpha) {
                return std::clamp(alpha, bar.x.low, bar.x.high);
            };
            plot.fadedIf(finding.isOld)
                .tiles({{{QPointF(inView(stretch.low), 0), QPointF(inView(stretch.high), 1)},
                         canvas.theme.isGrey ? canvas.theme.faintInk
                                             : canvas.theme.of(Verdict::Monotone)}});
        }
    }
    if (const double alpha = scene.smallCell().alpha; alpha >= bar.x.low && alpha <= bar.x.high) {
        plot.marker({alpha, 0.5}, scene.selectedRun(), 6);
    }
    const bool isKnown = finding.result != nullptr && !finding.isOld;
    const QString sentence =
        isKnown ? sentenceOnRule(*finding.request, *finding.result) : Text::tr("computing…");
    const TextStyle style{isKnown ? canvas.theme.ink : canvas.theme.faintInk, smallText, isKnown};
    const double height =
        std::min(canvas.heightOfParagraph(sentence, style, body.width()) + 6, heightOfRuleSentence);
    canvas.paragraph({body.left(), bar.rect.top() - height, body.width(), height}, sentence, style);
    return above;
}

} // namespace cutcell
