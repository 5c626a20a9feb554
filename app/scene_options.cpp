#include "app/scene_options.h"

#include "app/console.h"
#include "solver/line/line_model.h"
#include "solver/problem/drawn_data.h"
#include "ui/document/lessons.h"
#include "ui/files/files.h"
#include "ui/options/model_switch.h"

namespace cutcell {

namespace {

/// Its range and default, and where the models differ.
std::string helpOf(const Parameter& parameter) {
    std::string help = std::string(parameter.meaning) + ": " + parameter.range.describe();
    if (const auto usual =
            (parameter.rival.empty() ? std::optional(parameter.usual) : std::nullopt)) {
        help += " (" + formatNumber(*usual) + ")";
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

} // namespace

std::vector<Option> sceneOptions() {
    std::vector<Option> options{{"model", "NAME", "line, or ramp: two dimensions (line)"}};
    for (const Parameter* const known : parametersOfAllModels()) {
        const Parameter& parameter = *known;
        options.push_back({std::string(parameter.name), "NUMBER", helpOf(parameter)});
    }
    options.insert(
        options.end(),
        {{"initial", "DATA",
          joined(initialDataNames()) + ", or a formula in x, and on the ramp y (box)"},
         {"drawn", "SMALL;X:VALUE;...",
          "Piecewise constant data in place of --initial: the value in k1, and the "
          "value from each X on; not on the ramp"},
         {"steps", "COUNT", "0 to 10000000, or period: N/λ rounded up (period)"},
         {"step", "K", "The step on show (1); past the last step, the last"},
         {"scheme", "NAME[:key=value]...",
          "A run; give it up to 6 times (dod with kappa = 0, 0.5, 1 and 2)"},
         {"panels", "LIST",
          "Some of " + joined(panelNames()) +
              ", with commas between (the first three; on the ramp solution, closeup and along)"},
         {"layout", "NAME", "overlay, or grid: a small plot for each run (overlay)"},
         {"lesson", "NAME", "A built-in lesson, in place of FILE"},
         {"slide", "K", "The slide of a lecture (1)"}});
    return options;
}

Contents contentsFrom(const Arguments& arguments) {
    const auto file = arguments.file();
    if (file && arguments.has("lesson")) {
        throw InputError("--lesson takes the place of FILE; give one of them");
    }
    const InputWarnings warnings;
    Contents contents = file ? loadContents(*file) : Contents();
    arguments.read("lesson",
                   [&](const std::string& name) { contents = lessonNamed(name).opened(); });
    arguments.read("slide", [&](const std::string& text) {
        const int number =
            Range{1, std::max(1.0, 1.0 * contents.slideCount()), Range::Kind::Whole}.parseWhole(
                text);
        if (contents.isLecture()) {
            contents.goToSlide(number - 1);
        }
    });

    applyOptions(arguments, contents.scene);
    printWarnings(warnings);
    return contents;
}

void applyOptions(const Arguments& arguments, Scene& scene) {
    arguments.read("model", [&](const std::string& text) {
        for (const std::string& part : switchModel(scene, modelNamed(text))) {
            InputWarnings::add(part + " does not apply to this model, and is left out");
        }
    });
    for (const Parameter* const known : parametersOfAllModels()) {
        const Parameter& parameter = *known;
        arguments.read(std::string(parameter.name), [&](const std::string& text) {
            readParameter(scene, parameter.name, text);
        });
    }
    checkPlacement(arguments.has("alpha"), arguments.has("ramp-start"));
    arguments.read("initial", [&](const std::string& text) {
        scene.problem.initial = parseInitialData(text, scene.model->variables);
        scene.problem.drawn.reset();
    });
    arguments.read("drawn", [&](const std::string& text) {
        requireOnModel(scene.model == &line::model(), "drawn", *scene.model);
        scene.problem.drawn = parseDrawn(text);
    });
    arguments.read("steps", [&](const std::string& text) { scene.steps = parseSteps(text); });
    arguments.read("step",
                   [&](const std::string& text) { scene.step = stepRange.parseWhole(text); });
    if (arguments.has("scheme")) {
        scene.runs.clear();
        arguments.read("scheme",
                       [&](const std::string& text) { scene.addRun({scene.parseScheme(text)}); });
    }
    arguments.read("panels", [&](const std::string& text) {
        scene.view.panels.clear();
        for (const std::string_view name : split(text, ',')) {
            scene.view.panels.insert(panelNamed(name, *scene.model));
        }
    });
    arguments.read("layout", [&](const std::string& text) {
        scene.view.layout = static_cast<Layout>(findName(text, layoutNames(), "layout"));
    });
}

} // namespace cutcell
