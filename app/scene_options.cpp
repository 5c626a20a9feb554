#include "app/scene_options.h"

#include "app/console.h"
#include "solver/line/mesh/drawn_data.h"
#include "solver/line/mesh/initial_data.h"
#include "ui/document/files.h"
#include "ui/document/lessons.h"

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
                    {"drawn", "SMALL;X:VALUE;...",
                     "Piecewise constant data in place of --initial: the value in k1, and the "
                     "value from each X on"},
                    {"steps", "COUNT", "0 to 10000000, or period: N/λ rounded up (period)"},
                    {"step", "K", "The step on show (1); past the last step, the last"},
                    {"scheme", "NAME[:key=value]...",
                     "A run; give it up to 6 times (dod with kappa = 0, 0.5, 1 and 2)"},
                    {"panels", "LIST",
                     "Some of " + joined(panelNames()) + ", with commas between (the first three)"},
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
    for (const Parameter& parameter : problemParameters()) {
        arguments.read(std::string(parameter.name), [&](const std::string& text) {
            parameter.set(scene.problem, parameter.range.parse(text));
        });
    }
    arguments.read("initial", [&](const std::string& text) {
        scene.problem.initial = parseInitialData(text);
        scene.problem.drawn.reset();
    });
    arguments.read("drawn",
                   [&](const std::string& text) { scene.problem.drawn = parseDrawn(text); });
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
            scene.view.panels.insert(Panel(name));
        }
    });
    arguments.read("layout", [&](const std::string& text) {
        scene.view.layout = static_cast<Layout>(findName(text, layoutNames(), "layout"));
    });
}

} // namespace cutcell
