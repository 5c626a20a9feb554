#include "app/scene_options.h"

#include "solver/model/initial_data.h"

namespace cutcell {

std::vector<Option> sceneOptions() {
    std::vector<Option> options;
    for (const Parameter& parameter : problemParameters()) {
        options.push_back({std::string(parameter.name), "NUMBER",
                           std::string(parameter.meaning) + ": " + parameter.range.describe() +
                               " (" + formatNumber(parameter.get(Problem())) + ")"});
    }
    options.insert(options.end(),
                   {{"initial", "DATA", joined(initialDataNames()) + ", or a formula in x (box)"},
                    {"steps", "COUNT", "0 to 10000000, or period: N/λ rounded up (period)"},
                    {"step", "K", "The step on show (1); past the last step, the last"},
                    {"scheme", "NAME[:key=value]...",
                     "A run; give it up to 6 times (dod with kappa = 0, 0.5, 1 and 2)"}});
    return options;
}

Scene sceneFrom(const Arguments& arguments) {
    Scene scene;
    for (const Parameter& parameter : problemParameters()) {
        arguments.read(std::string(parameter.name), [&](const std::string& text) {
            parameter.set(scene.problem, parameter.range.parse(text));
        });
    }
    arguments.read("initial", [&](const std::string& text) {
        scene.problem.initial = parseInitialData(text);
    });
    arguments.read("steps", [&](const std::string& text) { scene.steps = parseSteps(text); });
    arguments.read("step",
                   [&](const std::string& text) { scene.step = stepRange.parseWhole(text); });
    if (arguments.has("scheme")) {
        scene.runs.clear();
        arguments.read("scheme",
                       [&](const std::string& text) { scene.addRun({Scheme::parse(text)}); });
    }
    return scene;
}

} // namespace cutcell
