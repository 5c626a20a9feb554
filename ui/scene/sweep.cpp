#include "ui/scene/sweep.h"

#include "ui/text/text.h"

namespace cutcell {
namespace {

/// What `model` lets a sweep move, besides the keys of a run.
std::vector<SweepChoice> choicesOfModel(const Model& model) {
    std::vector<SweepChoice> choices;
    for (const Parameter& parameter : model.parameters) {
        if (!parameter.usualSweep.empty()) {
            choices.push_back({parameter.name, toQString(parameter.symbol), parameter.usualSweep,
                               parameter.range});
        }
    }
    if (model.hasSlowMotion) {
        choices.push_back(
            {"slow-motion", Text::tr("One step in slow motion"), "0:1:61", slowMotionRange});
    }
    return choices;
}

bool canSweep(const Model* model, std::string_view key) {
    return std::ranges::count(choicesOfModel(*model), key, &SweepChoice::key) > 0;
}

/// MATLAB writes FROM:STEP:TO. That may be meant if our reading sweeps nothing; or if its steps end
/// just on the last number, which is a usual value of the key, and are far more than our values.
void warnOfMatlabsRange(const Sweep& sweep, Range usual) {
    const std::string warning = inQuotes(sweep.text()) + " is read as FROM:TO:COUNT";
    const double steps = snapToWhole((sweep.count - sweep.from) / sweep.to);
    const bool suitsMatlab = usual.contains(sweep.count) && steps == std::round(steps) &&
                             steps >= 1 && steps < mostFrames;
    const bool sweepsNothing = (sweep.from == sweep.to) != (sweep.count == 1);
    if (suitsMatlab && (sweepsNothing || steps >= 2 * sweep.count)) {
        const Sweep meant{sweep.key, sweep.from, 1.0 * sweep.count, static_cast<int>(steps) + 1};
        InputWarnings::add(warning + "; for MATLAB's range, write " + meant.text());
    } else if (sweepsNothing) {
        InputWarnings::add(warning + ", so it has only the value " + formatNumber(sweep.from));
    }
}

} // namespace

std::vector<SweepChoice> usualSweeps(const Model& model) {
    std::vector<SweepChoice> choices = choicesOfModel(model);
    choices.insert(choices.begin(), {{kappaKey().name, "κ", "0:2.5:51", penaltyRange},
                                     {"eta", "η", "0.99:1:41", penaltyRange}});
    return choices;
}

Sweep Sweep::parse(std::string_view text, const Scene& scene) {
    const auto sides = split(text, '=');
    const auto numbers = split(sides.back(), ':');
    if (sides.size() != 2 || numbers.size() != 3) {
        throw InputError(inQuotes(text) +
                         " is not of the form KEY=FROM:TO:COUNT, as in kappa=0:2.5:51");
    }
    const SchemeType& type = scene.selectedRun().scheme.type();
    const std::string named = lowerCase(trimmed(sides[0]));
    for (const Model* const other : models()) {
        requireOnModel(canSweep(scene.model, named) || !canSweep(other, named), named,
                       *scene.model);
    }
    std::vector<SweepChoice> choices = choicesOfModel(*scene.model);
    for (const Key& key : type.keys) {
        if (key.isReal() && scene.selectedRun().scheme.takes(key.name)) {
            choices.push_back({key.name, translated(key.symbol), {}, key.range});
        }
    }
    const std::string_view wanted =
        type.hasEta() && named == "eta" ? type.key(EtaRule::Fixed).name : sides[0];
    const SweepChoice choice = readAt("the selected run is " + std::string(type.name), [&] {
        return findNamed(wanted, choices, &SweepChoice::key, "key");
    });
    const auto read = [&](const char* part, Range range, std::string_view number) {
        return readAt(part, [&] { return range.parse(number); });
    };
    const Parameter* const parameter = scene.model->findParameter(choice.key);
    const Range counts{1, mostFrames, Range::Kind::Whole};
    Sweep sweep{.key = std::string(choice.key),
                .from = read("from", choice.range, numbers[0]),
                .to = read("to (of FROM:TO:COUNT)", choice.range, numbers[1]),
                .count = static_cast<int>(read("count (of FROM:TO:COUNT)", counts, numbers[2])),
                .symbol = choice.symbol,
                .isLogarithmic = parameter != nullptr && parameter->slider.isLogarithmic};
    warnOfMatlabsRange(sweep, type.hasKey(sweep.key) ? type.key(sweep.key).slider : choice.range);
    return sweep;
}

double Sweep::valueAt(int index) const {
    if (index == 0 || index == count - 1) {
        return index == 0 ? from : to;
    }
    const double share = static_cast<double>(index) / (count - 1);
    const double exact = isLogarithmic ? from * std::pow(to / from, share)
                                       : (from * (count - 1 - index) + to * index) / (count - 1);
    // κ = 1.0000000000000002 would be neither the paper's choice nor labelled as it.
    const double rounded = QString::number(exact, isLogarithmic ? 'e' : 'f', 14).toDouble();
    return std::clamp(rounded, std::min(from, to), std::max(from, to));
}

std::vector<double> Sweep::values() const {
    std::vector<double> all(count);
    for (int index = 0; index < count; ++index) {
        all[index] = valueAt(index);
    }
    return all;
}

QString Sweep::textAt(int index) const {
    const double neighbour = valueAt(index + 1 < count ? index + 1 : std::max(0, index - 1));
    return shortNumber(valueAt(index), digitsApartFrom(neighbour, valueAt(index), 2));
}

std::string Sweep::text() const {
    return key + "=" + formatNumber(from) + ":" + formatNumber(to) + ":" + std::to_string(count);
}

Scene Sweep::applied(Scene scene, int index) const {
    scene.step = scene.shownStep();
    if (const Parameter* const parameter = scene.model->findParameter(key)) {
        parameter->set(scene.problem, valueAt(index));
    } else if (key == "slow-motion") {
        scene.view.slowMotion = valueAt(index);
    } else {
        Run& run = scene.selectedRun();
        run.scheme = run.scheme.with(key, valueAt(index));
        if (!run.label.isEmpty()) { // the user's own label would hide the value
            run.label = run.label.left(longestLabel - 30) + ": " + symbol + " = " +
                        shortNumber(valueAt(index), 6);
        }
    }
    if (scene.lastStep() < scene.step) { // a larger λ has shortened the period
        scene.steps = scene.step;
    }
    return scene;
}

SweepTableRequest Sweep::tableOf(const Scene& scene, bool findsStableLambda) const {
    if (key == "slow-motion") {
        throw InputError(
            "slow-motion changes only the picture, so it has no table; export pictures");
    }
    const bool isOfProblem = scene.model->findParameter(key) != nullptr;
    return {.setup = {.model = scene.model,
                      .problem = scene.problem,
                      .schemes =
                          isOfProblem ? scene.schemes() : std::vector{scene.selectedRun().scheme},
                      .lastStep = scene.steps,
                      .key = key,
                      .needs = {.stableLambda = findsStableLambda}},
            .values = values(),
            .step = scene.shownStep(),
            .firstRun = isOfProblem ? 0 : scene.view.selectedRun};
}

} // namespace cutcell
