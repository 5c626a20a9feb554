#include "ui/options/scene_options.h"

#include "solver/input/formula_parts.h"
#include "ui/options/scene_file.h"

namespace cutcell {
namespace {

using Texts = SceneOption::Texts;

bool always(const Scene& /*scene*/, const Scene& /*base*/) {
    return true;
}

SceneOption textOption(std::string_view key, QString Scene::* member, int longest) {
    return {.key = key,
            .read = [=](Scene& scene,
                        json::Value text) { scene.*member = json::asText(text, longest); },
            .write = [=](const Scene& scene) { return json::text(scene.*member); }};
}

// These two are left out unless they are set, so that earlier releases can read the scene.

SceneOption macrosOption() {
    SceneOption option = textOption("macros", &Scene::macros, longestNotes);
    option.write = [](const Scene& scene) {
        return scene.macros.isEmpty() ? QString() : json::text(scene.macros);
    };
    return option;
}

/// A frame that shows the answer is no question.
SceneOption questionOption() {
    return {.key = "question",
            .read = [](Scene& scene, json::Value on) { scene.question = json::asSwitch(on); },
            .write =
                [](const Scene& scene) {
                    return scene.question ? json::onOff(scene.awaitsAnswer()) : QString();
                }};
}

SceneOption modelOption() {
    const auto parse = [](Scene& scene, std::string_view name) {
        for (const std::string& part :
             switchModel(scene, *findNamed(name, models(), &Model::name, "model"))) {
            InputWarnings::add(part + " does not apply to this model, and is left out");
        }
    };
    // The first is left out, so that earlier releases can read the scene.
    const auto write = [](const Scene& scene) {
        return scene.model == models().front() ? QString() : json::word(scene.model->name);
    };
    return {.key = "model",
            .parse = parse,
            .texts = [](const Scene& scene) { return Texts{std::string(scene.model->name)}; },
            .write = write,
            .flag = {{"NAME", "line, or ramp: two dimensions (line)"}}};
}

/// Its range and default, and where the models differ.
std::string helpOf(const Parameter& parameter) {
    std::string help = std::string(parameter.meaning) + ": " + parameter.range.describe();
    if (parameter.rivals.empty()) {
        help += " (" + formatNumber(parameter.usual) + ")";
    }
    for (const Model* const model : models()) {
        const Parameter* const own = model->findParameter(parameter.name);
        if (own == nullptr) {
            help += "; not on the " + std::string(model->name);
        } else if (own->range.describe() != parameter.range.describe()) {
            help += "; on the " + std::string(model->name) + " " + own->range.describe() +
                    ", for each side";
        }
    }
    return help;
}

SceneOption parameterOption(const Parameter& parameter) {
    const std::string_view name = parameter.name;
    const auto parse = [name](Scene& scene, std::string_view text) {
        const Parameter& own = *scene.model->findParameter(name);
        own.set(scene.problem, own.range.parse(text));
    };
    const auto texts = [name](const Scene& scene) {
        const auto value = scene.problem.value(name);
        return value ? Texts{formatNumber(*value)} : Texts();
    };
    return {
        .key = name,
        .parse = parse,
        .texts = texts,
        .appliesTo = [name](const Model& model) { return model.findParameter(name) != nullptr; },
        .flag = {{"NUMBER", helpOf(parameter)}}};
}

SceneOption initialOption() {
    const auto parse = [](Scene& scene, std::string_view text) {
        scene.problem.initial = parseInitialData(text, scene.model->variables);
        scene.problem.drawn.reset();
    };
    const auto read = [parse](Scene& scene, json::Value text) {
        parse(scene, withBadIndicesAsProducts(json::asTyped(text), scene.model->variables));
    };
    const auto dropsDrawnData = [](const Scene& scene, const Scene& base) {
        return base.problem.drawn && !scene.problem.drawn;
    };
    const std::string help =
        joined(initialDataNames()) + ", or a formula in x, and on the ramp y (box)";
    return {.key = "initial",
            .parse = parse,
            .texts = [](const Scene& scene) { return Texts{scene.problem.initial}; },
            .read = read,
            .write = [](const Scene& scene) { return json::word(scene.problem.initial); },
            .flag = {{"DATA", help, dropsDrawnData}}};
}

SceneOption drawnOption() {
    const auto texts = [](const Scene& scene) {
        return scene.problem.drawn ? Texts{formatDrawn(*scene.problem.drawn)} : Texts();
    };
    return {.key = "drawn",
            .parse = [](Scene& scene,
                        std::string_view text) { scene.problem.drawn = parseDrawn(text); },
            .texts = texts,
            .read = readDrawn,
            .write = writeDrawn,
            .appliesTo = &Model::takesDrawnData,
            .flag = {{"SMALL;X:VALUE;...",
                      "Piecewise constant data in place of --initial: the value in k1, and the "
                      "value from each X on; not on the ramp"}}};
}

SceneOption stepsOption() {
    return {.key = "steps",
            .parse = [](Scene& scene, auto text) { scene.steps = parseSteps(text); },
            .texts = [](const Scene& scene) { return Texts{formatSteps(scene.steps)}; },
            .flag = {{"COUNT", "0 to 10000000, or period: N/λ rounded up (period)"}}};
}

SceneOption stepOption() {
    return {.key = "step",
            .parse = [](Scene& scene, auto text) { scene.step = stepRange.parseWhole(text); },
            .texts = [](const Scene& scene) { return Texts{std::to_string(scene.shownStep())}; },
            .write = [](const Scene& scene) { return json::number(scene.step); },
            .flag = {{"K", "The step on show (1); past the last step, the last", always}}};
}

SceneOption runsOption() {
    const auto texts = [](const Scene& scene) {
        Texts schemes;
        std::ranges::transform(scene.visibleSchemes(), std::back_inserter(schemes), &Scheme::text);
        return schemes;
    };
    return {.key = "runs",
            .parse = [](Scene& scene,
                        std::string_view text) { scene.addRun({scene.parseScheme(text)}); },
            .texts = texts,
            .read = readRuns,
            .write = writeRuns,
            .flag = {{.valueName = "NAME[:key=value]...",
                      .help = "A run; give it up to 6 times (dod with kappa = 0, 0.5, 1 and 2)",
                      .isNeeded = always,
                      .clear = [](Scene& scene) { scene.runs.clear(); },
                      .name = "scheme"}}};
}

std::vector<SceneOption> makeSceneOptions() {
    std::vector options{textOption("title", &Scene::title, longestLabel),
                        textOption("notes", &Scene::notes, longestNotes), macrosOption(),
                        questionOption(), modelOption()};
    for (const Model* const model : models()) {
        for (const Parameter& parameter : model->parameters) {
            if (std::ranges::count(options, parameter.name, &SceneOption::key) == 0) {
                options.push_back(parameterOption(parameter));
            }
        }
    }
    options.insert(options.end(), {initialOption(),
                                   drawnOption(),
                                   stepsOption(),
                                   stepOption(),
                                   runsOption(),
                                   {.key = "view", .read = readView, .write = writeView}});
    return options;
}

} // namespace

const std::vector<SceneOption>& sceneOptions() {
    static const std::vector<SceneOption> table = makeSceneOptions();
    return table;
}

void refuseRivals(const Model& model, const std::function<bool(std::string_view)>& isGiven) {
    for (const Parameter& parameter : model.parameters) {
        const auto rival = std::ranges::find_if(parameter.rivals, isGiven);
        if (isGiven(parameter.name) && rival != parameter.rivals.end()) {
            throw InputError(
                joined({parameter.name, "and", *rival, "both place the", model.name}, " ") +
                "; give one of them");
        }
    }
}

} // namespace cutcell
