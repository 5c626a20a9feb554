#include "ui/figure/page/run_rows.h"

#include "ui/panels/run_names.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

bool hasLimitedRun(const Scene& scene) {
    return std::ranges::any_of(scene.visibleSchemes(),
                               [](const Scheme& scheme) { return isLimited(scheme); });
}

std::vector<double> valuesInSmallCell(const Picture& picture) {
    std::vector<double> values{picture.frame->exactInSmallCell};
    for (const int index : drawnRuns(picture)) {
        const RunFrame& run = picture.frame->runs[index];
        values.push_back(run.blewUpAt ? NAN : run.smallCell);
    }
    return values;
}

StyledText verdictOfRun(const Canvas& canvas, const Picture& picture, int index) {
    const Theme& theme = canvas.theme;
    const RunFrame& run = picture.frame->runs[index];
    const Scheme& scheme = picture.scene.runs[index].scheme;
    const TextStyle calm{theme.faintInk, smallText};
    const TextStyle alarming{theme.alarm, smallText, theme.isGrey};
    if (run.failure) {
        return {failureBadge(run), alarming};
    }
    if (run.blewUpAt) {
        return {Text::tr("✗ blew up at step %1").arg(*run.blewUpAt), alarming};
    }
    if (picture.scene.awaitsAnswer()) {
        return {Text::tr("? predict"), calm};
    }
    if (!canvas.figure.shows(FigurePart::Verdicts)) {
        return {{}, calm};
    }
    if (!run.verdict) {
        return {Text::tr("pending…"), calm};
    }
    const int degree = degreeOf(scheme);
    const bool isGood =
        run.verdict == Verdict::Monotone || (run.verdict == Verdict::Stable && degree > 0);
    return {verdictSign(*run.verdict, degree) + verdictWords(*run.verdict, degree) +
                (isLimited(scheme) ? "*" : ""),
            isGood ? calm : alarming};
}

/// The selected run if it grows, or else the one that grows most.
std::optional<std::pair<int, Growth>> tellingGrowth(const Picture& picture) {
    std::optional<std::pair<int, Growth>> telling;
    for (const int run : drawnRuns(picture)) {
        const Growth growth = picture.frame->runs[run].growth.value_or(Growth{1, 0});
        if (growth.isWorthSaying() && run == picture.scene.view.selectedRun) {
            return std::pair(run, growth);
        }
        if (growth.isWorthSaying() && (!telling || growth.factor > telling->second.factor)) {
            telling = {run, growth};
        }
    }
    return telling;
}

} // namespace

std::vector<RunTexts> textsOfRuns(const Canvas& canvas, const Picture& picture) {
    const Scene& scene = picture.scene;
    const std::vector<double> values = valuesInSmallCell(picture);
    std::vector<RunTexts> rows;
    for (const int index : scene.visibleRuns()) {
        const RunFrame& run = picture.frame->runs[index];
        rows.push_back({.run = index,
                        .name = runLabel(scene.runs[index], scene),
                        .verdict = verdictOfRun(canvas, picture, index)});
        if (!run.failure && !run.blewUpAt && showsValuesOfRuns(canvas, scene)) {
            rows.back().value = {
                canvas.values.textAmong(run.smallCell, values, run.bounds),
                {run.bounds.excess(run.smallCell) != 0 ? canvas.theme.alarm : canvas.theme.ink, 16,
                 true}};
        }
    }
    return rows;
}

QString exactValueText(const Canvas& canvas, const Picture& picture) {
    return !showsValuesOfRuns(canvas, picture.scene)
               ? QString()
               : canvas.values.textAmong(picture.frame->exactInSmallCell,
                                         valuesInSmallCell(picture));
}

int mostFootnotes(const Scene& scene) {
    return (scene.model->measuresGrowth ? 1 : 0) + (hasLimitedRun(scene) ? 1 : 0);
}

std::vector<Footnote> footnotesOf(const Canvas& canvas, const Picture& picture) {
    std::vector<Footnote> notes;
    if (!canvas.figure.shows(FigurePart::Verdicts)) {
        return notes;
    }
    if (hasLimitedRun(picture.scene)) {
        notes.push_back({{Text::tr("* without the limiter"), {canvas.theme.faintInk, smallText}}});
    }
    // Where the data leave, a run that is called stable can still grow a great deal.
    if (const auto telling = tellingGrowth(picture)) {
        const auto& [run, growth] = *telling;
        const QString text = Text::tr("grows %1-fold in the first %2 steps")
                                 .arg(shortNumber(growth.factor, growth.factor < 1e4 ? 3 : 1))
                                 .arg(growth.steps);
        notes.push_back({{text, {canvas.theme.alarm, smallText}}, &picture.scene.runs[run]});
    }
    return notes;
}

LegendKeys legendKeysOf(const Scene& scene) {
    LegendKeys keys;
    for (const PanelType* const type : panelsOnShow(scene)) {
        const LegendKeys own = type->legendKeys != nullptr ? type->legendKeys(scene) : LegendKeys();
        keys = {keys.hasLines || own.hasLines, keys.hasBars || own.hasBars,
                keys.hasExact || own.hasExact};
    }
    return keys;
}

} // namespace cutcell
