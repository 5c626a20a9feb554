#include "ui/figure/page/figure.h"

#include "ui/panels/run_names.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

QString wordsOf(const Drawing::Mark& mark) {
    using Kind = Drawing::Mark::Kind;
    const QString value = shortNumber(mark.value);
    switch (mark.kind) {
    case Kind::SmallCell:
        return Text::tr("%1 in the small cell").arg(value);
    case Kind::Overshoot:
        return Text::tr("overshoots to %1").arg(value);
    case Kind::Undershoot:
        return Text::tr("undershoots to %1").arg(value);
    default:
        return Text::tr("off the scale at %1").arg(value);
    }
}

QString sentenceOnRun(const Picture& picture, const Drawing& drawing, int run) {
    const Scene& scene = picture.scene;
    QStringList facts;
    if (const auto& failure = picture.frame->runs[run].failure) {
        facts << Text::tr("fails, %1").arg(translated(failure->brief()));
    }
    if (const auto verdict = picture.frame->runs[run].verdict;
        verdict && !scene.keepsVerdictsBack()) {
        facts << verdictOnScheme(*verdict, scene.runs[run].scheme);
    }
    for (const Drawing::Mark& mark : drawing.marks) {
        if (mark.run == run && panelType(scene, mark.panel).showsValues) {
            facts << wordsOf(mark);
        }
    }
    facts.removeDuplicates();
    const QString name = Text::tr("Run %1").arg(runLabel(scene.runs[run], scene));
    return facts.isEmpty() ? name : name + ": " + facts.join(", ");
}

} // namespace

QString descriptionOf(const Picture& picture, const Drawing& drawing) {
    const Scene& scene = picture.scene;
    QStringList panels;
    for (const PanelType* const type : panelsOnShow(scene)) {
        panels << translated(type->title);
    }
    QStringList sentences{
        Text::tr("Plots: %1").arg(panels.join(", ")),
        (parameterTexts(scene) + timeTexts(scene, picture.frame->step)).join(", ")};
    for (const int run : scene.visibleRuns()) {
        sentences << sentenceOnRun(picture, drawing, run);
    }
    return sentences.join(". ") + '.';
}

} // namespace cutcell
