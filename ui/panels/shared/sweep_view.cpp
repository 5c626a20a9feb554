#include "ui/panels/shared/sweep_view.h"

#include "ui/figure/plot/axis_ticks.h"
#include "ui/panels/model_look.h"
#include "ui/panels/shared/map_study.h"
#include "ui/panels/shared/measures_table.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

/// What a word of the choice stands for in a scene.
struct SweptKey {
    std::string_view name;
    QString symbol;
};

std::optional<SweptKey> sweptKeyOf(const Scene& scene, std::string_view word) {
    if (const Parameter* const parameter = scene.model->findParameter(word)) {
        return SweptKey{parameter->name, toQString(parameter->symbol)};
    }
    const Scheme& scheme = scene.selectedRun().scheme;
    const SchemeType& type = scheme.type();
    const std::string_view name =
        word == "eta" && type.hasEta() ? type.key(EtaRule::Fixed).name : word;
    if (!scheme.takes(name)) {
        return std::nullopt;
    }
    return SweptKey{name, toQString(type.key(name).symbol)};
}

Interval axisOfSweep(const Scene& scene, std::string_view key) {
    if (key == "alpha") {
        return {leastAlphaOnShow, roundedToDigits(scene.model->largestAlpha(scene.problem), 3)};
    }
    const Scheme& scheme = scene.selectedRun().scheme;
    const bool isOfMap = key == "lambda" || scheme.type().hasKey(key);
    const Range range = isOfMap ? mapRange(scheme, key) : scene.model->findParameter(key)->range;
    if (scheme.type().hasKey(key) && scheme.type().key(key).setsEta == EtaRule::Fixed) {
        // All that happens lies within a few α/λ of η = 1. An axis can tell no less than this
        // apart.
        constexpr double leastWindow = 1e-5;
        const double window =
            std::max(leastWindow, scene.smallCell().alpha / scene.smallCell().lambda);
        const Range kappas = kappaKey().slider;
        return {std::max(range.low, 1 - kappas.high * window),
                std::min(range.high, 1 - kappas.low * window)};
    }
    return {range.low, range.high};
}

/// Round values, so that the paper's choices are among them.
Sweep sweepAlong(Interval axis, const SweptKey& key) {
    Sweep sweep{std::string(key.name), axis.low, axis.high, 61, key.symbol, key.name == "alpha"};
    if (!sweep.isLogarithmic) {
        const double step = roundStep(axis.length(), 80);
        const double first = key.name == "lambda" ? 1 : std::ceil(snapToWhole(axis.low / step));
        const double last = std::floor(snapToWhole(axis.high / step));
        sweep.from = roundedTo(first * step, step);
        sweep.to = roundedTo(last * step, step);
        sweep.count = static_cast<int>(last - first) + 1;
    }
    return sweep;
}

} // namespace

const QuantityFacts& factsOf(SweptQuantity quantity) {
    using Row = const SweepRow&;
    constexpr SweepNeeds steps{.steps = true};
    constexpr SweepNeeds measures{.steps = true, .measures = true};
    static const std::vector<QuantityFacts> table{
        {steps, [](Row row) { return row.smallCell; }},
        {{.steps = true, .smallCellError = true}, [](Row row) { return row.smallCellError; }, true},
        {steps, [](Row row) { return row.overshoot; }},
        {measures, [](Row row) { return row.variation; }},
        {measures, [](Row row) { return row.errors.l1; }, true},
        {measures, [](Row row) { return row.errors.l2; }, true},
        {measures, [](Row row) { return row.errors.linf; }, true},
        {{.stability = true}, [](Row row) { return row.spectralRadius; }},
        {{.stableLambda = true}, [](Row row) { return row.largestStableLambda; }},
        {{}, [](Row row) { return row.kappa; }}};
    return table.at(static_cast<std::size_t>(quantity));
}

SweepView SweepView::of(const Scene& scene) {
    const SweptKey key =
        sweptKeyOf(scene, choice::sweepAgainst.words[shownSweptKey(scene)]).value_or(SweptKey());
    const Interval axis = axisOfSweep(scene, key.name);
    const bool movesProblem = scene.model->findParameter(key.name) != nullptr;
    return {scene.view.get(choice::sweepOf), sweepAlong(axis, key), axis, movesProblem,
            movesProblem ? scene.visibleRuns() : std::vector{scene.view.selectedRun}};
}

SweepSetup SweepView::setupOf(const Scene& scene) const {
    SweepSetup setup{scene.model, scene.problem, {},
                     scene.steps, sweep.key,     factsOf(quantity).needs};
    setup.problem = setup.problemAt(sweep.from);
    if (!setup.needs.steps) {
        setup.problem = scene.model->analyzedProblem(setup.problem);
        setup.lastStep.reset();
    }
    for (const int run : runs) {
        setup.schemes.push_back(setup.schemeAt(scene.runs[run].scheme, sweep.from));
    }
    return setup;
}

std::optional<double> SweepView::placeOf(const Scene& scene, int run) const {
    if (movesProblem) {
        return scene.problem.value(sweep.key); // none on a ramp that was not placed by its α
    }
    const Scheme& scheme = scene.runs[run].scheme;
    return differOnlyIn(scheme, scene.selectedRun().scheme, {sweep.key})
               ? valueGiving(scene, scheme, sweep.key)
               : std::nullopt;
}

QStringList sweptQuantityTitles(const Scene& scene) {
    const QString& cell = lookOf(*scene.model).smallCell;
    return QStringList{Text::tr("Value in %1").arg(cell), Text::tr("Worst error in %1").arg(cell),
                       Text::tr("Worst overshoot"), Text::tr("Total variation")} +
           normTitles() +
           QStringList{Text::tr("Spectral radius"), Text::tr("Largest stable λ"),
                       Text::tr("κ in %1").arg(cell)};
}

QStringList sweptKeyTitles(const Scene& scene) {
    QStringList titles;
    for (const std::string_view word : choice::sweepAgainst.words) {
        const auto key = sweptKeyOf(scene, word);
        titles << (key ? Text::tr("against %1").arg(key->symbol) : QString());
    }
    return titles;
}

int shownSweptKey(const Scene& scene) {
    const Names& words = choice::sweepAgainst.words;
    const auto applies = [&](std::string_view word) { return sweptKeyOf(scene, word).has_value(); };
    const int chosen = scene.view.indexOf(choice::sweepAgainst);
    return applies(words[chosen])
               ? chosen
               : static_cast<int>(std::ranges::find_if(words, applies) - words.begin());
}

} // namespace cutcell
