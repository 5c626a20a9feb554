#include "ui/options/scene_options.h"

#include "ui/panels/model_look.h"
#include "ui/panels/panel.h"

namespace cutcell {
namespace {

Scheme carriedOver(const Scheme& old, const SchemeType& type, std::vector<std::string>& leftOut) {
    Scheme::Settings settings;
    for (const Key& key : old.type().keys) {
        if (!old.gives(key.name)) {
            continue;
        }
        const double value = old.value(key.name);
        if (type.hasKey(key.name) && (!key.words.empty() || key.takesFormula() ||
                                      type.key(key.name).range.contains(value))) {
            settings.emplace_back(key.name, old.word(key.name));
        } else if (value != old.fallback(key.name)) {
            leftOut.push_back(std::string(key.name) + "=" + old.word(key.name));
        }
    }
    return Scheme(type, settings);
}

void carryRunsOver(const Scene& old, Scene& scene, std::vector<std::string>& leftOut) {
    scene.runs.clear();
    for (const Run& run : old.runs) {
        const SchemeType* const type = findOnModel(run.scheme.name(), *scene.model);
        if (type == nullptr) {
            leftOut.emplace_back(run.scheme.name());
        } else {
            scene.runs.push_back(run);
            scene.runs.back().scheme = carriedOver(run.scheme, *type, leftOut);
        }
        if (&run == &old.selectedRun()) {
            scene.view.selectedRun = std::max(0, static_cast<int>(scene.runs.size()) - 1);
        }
    }
    if (scene.runs.empty()) {
        scene.addRun({scene.parseScheme("dod")});
    }
}

void carryProblemOver(const Scene& old, Scene& scene, std::vector<std::string>& leftOut) {
    scene.problem = scene.model->usualProblem();
    for (const Parameter& parameter : scene.model->parameters) {
        if (const Parameter* const before = old.model->findParameter(parameter.name)) {
            const double value = before->givenOrImplied(old.problem);
            parameter.set(scene.problem,
                          std::clamp(value, parameter.range.low, parameter.range.high));
        }
    }
    try {
        scene.problem.initial = parseInitialData(old.problem.initial, scene.model->variables);
    } catch (const InputError&) {
        leftOut.push_back("the formula " + inQuotes(old.problem.initial));
    }
    if (old.problem.drawn) {
        leftOut.emplace_back("the drawn data");
    }
}

void carryViewOver(const Scene& old, Scene& scene) {
    View& view = scene.view;
    view = {};
    std::ranges::set_intersection(old.view.panels, panelsOf(*scene.model),
                                  std::inserter(view.panels, view.panels.end()));
    if (view.panels.empty() || old.view.panels == usualPanelsOf(*old.model)) {
        view.panels = usualPanelsOf(*scene.model);
    }
    view.layout = old.view.layout;
    const int farthest = lookOf(*scene.model).farthestNamedCell();
    view.selectedCell = std::clamp(old.view.selectedCell, -farthest, farthest);
    view.playsOnClick = old.view.playsOnClick;
    view.hidden = old.view.hidden;
    for (const auto& [choice, index] : old.view.choices) {
        if (hasViewKey(*scene.model, choice->key) && choice->offers(index, *scene.model)) {
            view.setIndex(*choice, index);
        }
    }
}

} // namespace

std::vector<std::string> switchModel(Scene& scene, const Model& model) {
    std::vector<std::string> leftOut;
    if (scene.model != &model) {
        const Scene old = scene;
        scene.model = &model;
        carryViewOver(old, scene);
        carryProblemOver(old, scene, leftOut);
        carryRunsOver(old, scene, leftOut);
    }
    return leftOut;
}

} // namespace cutcell
