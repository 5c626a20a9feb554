#include "ui/options/model_switch.h"

#include "solver/input/input_error.h"
#include "solver/line/line_model.h"
#include "solver/ramp/ramp_model.h"

namespace cutcell {
namespace {

Panels panelsNamed(const Names& names) {
    Panels panels;
    for (const std::string_view name : names) {
        panels.insert(Panel(name));
    }
    return panels;
}

const SchemeType* findOnModel(std::string_view name, const Model& model) {
    const auto found = std::ranges::find(model.schemeTypes, name, &SchemeType::name);
    return found != model.schemeTypes.end() ? *found : nullptr;
}

Scheme carriedOver(const Scheme& old, const SchemeType& type, std::vector<std::string>& leftOut) {
    Scheme::Settings settings;
    for (const Key& key : old.type().keys) {
        if (!old.gives(key.name)) {
            continue;
        }
        const double value = old.value(key.name);
        if (type.hasKey(key.name) &&
            (!key.words.empty() || type.key(key.name).range.contains(value))) {
            settings.emplace_back(key.name, key.format(value));
        } else if (value != old.fallback(key.name)) {
            leftOut.push_back(std::string(key.name) + "=" + key.format(value));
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
    view.panels.clear();
    std::ranges::set_intersection(old.view.panels, panelsOf(*scene.model),
                                  std::inserter(view.panels, view.panels.end()));
    if (view.panels.empty() || old.view.panels == usualPanelsOf(*old.model)) {
        view.panels = usualPanelsOf(*scene.model);
    }
    view.layout = old.view.layout;
    view.selectedCell = std::clamp(old.view.selectedCell, -1, 1);
    view.errorNorm = old.view.errorNorm;
    view.playsOnClick = old.view.playsOnClick;
    if (appliesTo(old.view.history, *scene.model)) {
        view.history = old.view.history;
    }
}

} // namespace

const std::vector<const Model*>& models() {
    static const std::vector<const Model*> all{&line::model(), &ramp::model()};
    return all;
}

const Model& modelNamed(std::string_view name) {
    return *findNamed(name, models(), &Model::name, "model");
}

std::vector<const Parameter*> parametersOfAllModels() {
    std::vector<const Parameter*> all;
    for (const Model* const model : models()) {
        for (const Parameter& parameter : model->parameters) {
            if (std::ranges::count(all, parameter.name, &Parameter::name) == 0) {
                all.push_back(&parameter);
            }
        }
    }
    return all;
}

Panels panelsOf(const Model& model) {
    const Panels others = panelsNamed(
        &model == &line::model() ? Names{"along"} : Names{"flow", "spacetime", "spectrum"});
    Panels panels = panelsNamed(panelNames());
    std::erase_if(panels, [&](Panel panel) { return others.contains(panel); });
    return panels;
}

Panels usualPanelsOf(const Model& model) {
    return &model == &line::model() ? View().panels : panelsNamed({"solution", "closeup", "along"});
}

void requireOnModel(bool applies, std::string_view what, const Model& model) {
    if (!applies) {
        throw InputError(std::string(what) + " does not apply to the model " +
                         inQuotes(model.name));
    }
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

Panel panelNamed(std::string_view name, const Model& model) {
    const Panel panel(name);
    requireOnModel(panelsOf(model).contains(panel), "the panel " + std::string(panel.name()),
                   model);
    return panel;
}

void readParameter(Scene& scene, std::string_view name, std::string_view text) {
    const Parameter* const parameter = scene.model->findParameter(name);
    requireOnModel(parameter != nullptr, name, *scene.model);
    parameter->set(scene.problem, parameter->range.parse(text));
}

void checkPlacement(bool givesAlpha, bool givesRampStart) {
    if (givesAlpha && givesRampStart) {
        throw InputError("alpha and ramp-start both place the ramp; give one of them");
    }
}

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
