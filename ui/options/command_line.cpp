#include "ui/options/scene_file.h"

#include "solver/problem/drawn_data.h"
#include "ui/options/model_switch.h"
#include "ui/text/shell_word.h"

namespace cutcell {
namespace {

std::string panelList(const Panels& panels) {
    Names names;
    for (const Panel panel : panels) {
        names.push_back(panel.name());
    }
    return joined(names, ",");
}

} // namespace

std::vector<CommandOption> optionsOf(const Scene& scene, Scene base) {
    std::vector<CommandOption> options;
    const auto add = [&](std::string_view name, const std::string& value,
                         const std::string& valueOfBase = {}) {
        if (value != valueOfBase) {
            options.emplace_back(name, value);
        }
    };
    const auto drawnText = [](const Problem& problem) {
        return problem.drawn ? formatDrawn(*problem.drawn) : "";
    };
    const auto layoutName = [](const View& view) {
        return std::string(layoutNames()[static_cast<int>(view.layout)]);
    };
    add("model", std::string(scene.model->name), std::string(base.model->name));
    switchModel(base, *scene.model);
    for (const Parameter& parameter : scene.model->parameters) {
        if (const auto value = scene.problem.value(parameter.name);
            value && value != base.problem.value(parameter.name)) {
            add(parameter.name, formatNumber(*value));
        }
    }
    // --initial drops drawn data, so they are given again behind it.
    if (scene.problem.initial != base.problem.initial ||
        (base.problem.drawn && !scene.problem.drawn)) {
        add("initial", scene.problem.initial);
        add("drawn", drawnText(scene.problem));
    } else {
        add("drawn", drawnText(scene.problem), drawnText(base.problem));
    }
    add("steps", formatSteps(scene.steps), formatSteps(base.steps));
    add("step", std::to_string(scene.shownStep()));
    add("panels", panelList(scene.view.panels), panelList(base.view.panels));
    add("layout", layoutName(scene.view), layoutName(base.view));
    for (const int run : scene.visibleRuns()) {
        add("scheme", scene.runs[run].scheme.text());
    }
    return options;
}

QString shellTextOf(const std::vector<CommandOption>& options) {
    QString text;
    for (const auto& [name, value] : options) {
        text += " --" + QString::fromStdString(name) +
                (value.empty() ? "" : ' ' + shellWord(QString::fromStdString(value)));
    }
    return text;
}

QString commandLineOf(const Scene& scene) {
    return "cutcell-lab" + shellTextOf(optionsOf(scene, Scene()));
}

} // namespace cutcell
