#include "ui/export/plan/sweep.h"

#include "solver/input/input_error.h"
#include "solver/problem/eta_rule.h"
#include "ui/options/model_switch.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

/// Those of the problem's parameters that can be swept.
const std::map<std::string_view, QString>& symbolsOfParameters() {
    static const std::map<std::string_view, QString> symbols{
        {"alpha", "α"}, {"lambda", "λ"}, {"angle", "γ"}, {"ramp-start", "x₀"}};
    return symbols;
}

bool isOfProblem(std::string_view key) {
    return symbolsOfParameters().contains(key);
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

bool canBeSwept(std::string_view key, const Model& model) {
    if (isOfProblem(key)) {
        return model.findParameter(key) != nullptr;
    }
    return key != "slow-motion" || model.hasSlowMotion;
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
    requireOnModel(canBeSwept(named, *scene.model), named, *scene.model);
    Names keys;
    std::vector<Range> ranges;
    for (const Parameter& parameter : scene.model->parameters) {
        if (isOfProblem(parameter.name)) {
            keys.push_back(parameter.name);
            ranges.push_back(parameter.range);
        }
    }
    if (scene.model->hasSlowMotion) {
        keys.emplace_back("slow-motion");
        ranges.push_back(slowMotionRange);
    }
    for (const Key& key : type.keys) {
        if (scene.selectedRun().scheme.takes(key.name) && key.words.empty() &&
            key.range.kind != Range::Kind::Whole) {
            keys.push_back(key.name);
            ranges.push_back(key.range);
        }
    }
    const Key* const eta = fixedEtaKey(type);
    const std::string_view wanted = eta != nullptr && named == "eta" ? eta->name : sides[0];
    const int index = readAt("the selected run is " + std::string(type.name),
                             [&] { return findName(wanted, keys, "key"); });
    const auto read = [&](const char* part, Range range, std::string_view number) {
        return readAt(part, [&] { return range.parse(number); });
    };
    Sweep sweep{std::string(keys[index]), read("from", ranges[index], numbers[0]),
                read("to (of FROM:TO:COUNT)", ranges[index], numbers[1]),
                static_cast<int>(read("count (of FROM:TO:COUNT)",
                                      {1, mostFrames, Range::Kind::Whole}, numbers[2]))};
    warnOfMatlabsRange(sweep, type.hasKey(sweep.key) ? type.key(sweep.key).slider : ranges[index]);
    return sweep;
}

double Sweep::valueAt(int index) const {
    if (index == 0 || index == count - 1) {
        return index == 0 ? from : to;
    }
    const double share = static_cast<double>(index) / (count - 1);
    const double exact = key == "alpha" ? from * std::pow(to / from, share)
                                        : (from * (count - 1 - index) + to * index) / (count - 1);
    // κ = 1.0000000000000002 would be neither the paper's choice nor labelled as it.
    const double rounded = QString::number(exact, key == "alpha" ? 'e' : 'f', 14).toDouble();
    return std::clamp(rounded, std::min(from, to), std::max(from, to));
}

QString Sweep::textAt(int index) const {
    const double neighbour = valueAt(index + 1 < count ? index + 1 : std::max(0, index - 1));
    return shortNumber(valueAt(index), digitsApartFrom(neighbour, valueAt(index), 2));
}

QString Sweep::symbol(const Scene& scene) const {
    if (isOfProblem(key)) {
        return symbolsOfParameters().at(key);
    }
    return translated(scene.selectedRun().scheme.type().key(key).symbol);
}

std::string Sweep::text() const {
    return key + "=" + formatNumber(from) + ":" + formatNumber(to) + ":" + std::to_string(count);
}

Scene Sweep::applied(Scene scene, int index) const {
    scene.step = scene.shownStep();
    if (isOfProblem(key)) {
        problemParameter(key).set(scene.problem, valueAt(index));
    } else if (key == "slow-motion") {
        scene.view.slowMotion = valueAt(index);
    } else {
        Run& run = scene.selectedRun();
        run.scheme = run.scheme.with(key, valueAt(index));
        if (!run.label.isEmpty()) { // the user's own label would hide the value
            run.label = run.label.left(longestLabel - 30) + ": " + symbol(scene) + " = " +
                        shortNumber(valueAt(index), 6);
        }
    }
    if (scene.lastStep() < scene.step) { // a larger λ has shortened the period
        scene.steps = scene.step;
    }
    return scene;
}

} // namespace cutcell
