#include "ui/scene/scene.h"

#include <QRegularExpression>

namespace cutcell {

Scene Scene::atRest() const {
    Scene kept = *this;
    if (start && view.playsOnClick) {
        kept.step = start->step;
        kept.view.slowMotion = start->slowMotion;
    }
    kept.start.reset();
    return kept;
}

bool Scene::isQuestion() const {
    static const QRegularExpression word(R"((?<![\p{L}])Predict(?![\p{L}]))");
    return question ? *question : notes.contains(word);
}

bool Scene::awaitsAnswer() const {
    const bool isAtStart = question ? start.value_or(instant()) == instant()
                                    : shownStep() == 0 && view.slowMotion.value_or(0) == 0;
    return isAtStart && isQuestion();
}

Scheme Scene::parseScheme(std::string_view text) const {
    const auto parts = split(text, ':');
    const SchemeType& type = schemeTypeNamed(parts.front(), *model);
    for (const std::string_view part : parts) {
        const std::string key = lowerCase(trimmed(split(part, '=').front()));
        requireOnModel(std::ranges::count(foreignKeysOf(type), key) == 0, "the key " + key, *model);
    }
    return Scheme::parse(text, {&type});
}

std::vector<Scheme> Scene::schemes() const {
    std::vector<Scheme> all;
    std::ranges::transform(runs, std::back_inserter(all), &Run::scheme);
    return all;
}

std::vector<Scheme> Scene::visibleSchemes() const {
    std::vector<Scheme> visible;
    for (const int run : visibleRuns()) {
        visible.push_back(runs[run].scheme);
    }
    return visible;
}

std::vector<int> Scene::visibleRuns() const {
    std::vector<int> visible;
    for (int index = 0; index < std::ssize(runs); ++index) {
        if (!runs[index].hidden) {
            visible.push_back(index);
        }
    }
    return visible;
}

void Scene::addRun(Run run) {
    if (runs.size() == mostRuns) {
        throw InputError("too many runs; allowed: 1 to " + std::to_string(mostRuns));
    }
    run.style = 0;
    while (std::ranges::count(runs, run.style, &Run::style) > 0) {
        ++run.style;
    }
    view.selectedRun = static_cast<int>(runs.size());
    runs.push_back(std::move(run));
}

void Scene::removeSelectedRun() {
    if (runs.size() > 1) {
        runs.erase(runs.begin() + view.selectedRun);
        view.selectedRun = std::min(view.selectedRun, static_cast<int>(runs.size()) - 1);
    }
}

std::optional<int> parseSteps(std::string_view text) {
    if (lowerCase(trimmed(text)) == "period") {
        return std::nullopt;
    }
    try {
        return stepRange.parseWhole(text);
    } catch (const InputError& error) {
        throw InputError(std::string(error.what()) + " (or the word period)");
    }
}

std::string formatSteps(std::optional<int> steps) {
    return steps ? std::to_string(*steps) : "period";
}

void requireOnModel(bool applies, std::string_view what, const Model& model) {
    if (!applies) {
        throw InputError(std::string(what) + " does not apply to the model " +
                         inQuotes(model.name));
    }
}

const SchemeType* findOnModel(std::string_view name, const Model& model) {
    const auto found = std::ranges::find(model.schemeTypes, name, &SchemeType::name);
    return found != model.schemeTypes.end() ? *found : nullptr;
}

const SchemeType& schemeTypeNamed(std::string_view name, const Model& model) {
    const std::string wanted = lowerCase(trimmed(name));
    for (const Model* const other : models()) {
        requireOnModel(findOnModel(wanted, *other) == nullptr ||
                           findOnModel(wanted, model) != nullptr,
                       "the scheme " + wanted, model);
    }
    return *findNamed(name, model.schemeTypes, &SchemeType::name, "scheme");
}

Names foreignKeysOf(const SchemeType& type) {
    Names foreign;
    for (const Model* const model : models()) {
        const SchemeType* const namesake = findOnModel(type.name, *model);
        for (const Key& key : (namesake != nullptr ? *namesake : type).keys) {
            if (!type.hasKey(key.name)) {
                foreign.push_back(key.name);
            }
        }
    }
    return foreign;
}

} // namespace cutcell
