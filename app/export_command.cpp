#include "app/command.h"
#include "app/console.h"
#include "app/shared_options.h"
#include "ui/export/exporter.h"
#include "ui/export/fit.h"

namespace cutcell {
namespace {

/// With no choice of frames, a still is the step on show, a table the last step, and the rest all
/// steps.
std::optional<StepRange> usualSteps(const ExportPlan& plan) {
    const int last = plan.scene.lastStep();
    const ExportFormat format = exportFormatOf(plan.path);
    if (format == ExportFormat::Png || format == ExportFormat::Svg) {
        return std::nullopt;
    }
    return StepRange{format == ExportFormat::Csv ? last : 0, last};
}

void checkCombination(const Arguments& arguments) {
    if (!arguments.has("out")) {
        throw InputError("export needs --out PATH: a folder, or a .png, .pdf, .svg, .html, .mp4, "
                         ".gif or .csv file");
    }
    if (arguments.has("frames") && (arguments.has("sweep") || arguments.has("step"))) {
        throw InputError("--frames goes with neither --sweep nor --step; give one of them");
    }
    if (arguments.has("handout") &&
        (arguments.has("frames") || arguments.has("sweep") || arguments.has("slide"))) {
        throw InputError("--handout has a page for every slide, so it goes with none of --frames, "
                         "--sweep and --slide");
    }
    if (arguments.has("paper") && (!arguments.has("handout") || arguments.has("size"))) {
        throw InputError("--paper is for a --handout, and takes the place of --size");
    }
}

void readLook(const Arguments& arguments, ExportPlan& plan) {
    arguments.read("size", [&](const std::string& text) { plan.size = ExportSize::parse(text); });
    arguments.read("paper", [&](const std::string& text) { plan.paper = &paperNamed(text); });
    arguments.read("dpi", [&](const std::string& text) { plan.dpi = dpiRange.parseWhole(text); });
    arguments.read("font-size",
                   [&](const std::string& text) { plan.fontSize = fontSizeRange.parse(text); });
    arguments.read("theme", [&](const std::string& text) { plan.theme = &Theme::named(text); });
    arguments.read("hide",
                   [&](const std::string& text) { plan.hidden.merge(parseFigureParts(text)); });
    if (arguments.has("dpi") && !plan.size.millimetres) {
        throw InputError("--dpi needs a physical --size, such as 85x60mm");
    }
    if (arguments.has("font-size") && !plan.size.millimetres && plan.paper == nullptr) {
        throw InputError("--font-size needs a physical --size, such as 85x60mm, or --paper");
    }
}

/// Panels that nobody chose give way to a size that somebody did.
void dropUsualPanelsThatDoNotFit(const Arguments& arguments, ExportPlan& plan) {
    if (arguments.has("panels") || arguments.has("lesson") || arguments.file()) {
        return;
    }
    Names dropped = namesOfPanels(plan.scene);
    plan.scene.view.panels = panelsThatFit(plan);
    std::erase_if(dropped, [&](Panel panel) { return plan.scene.view.panels.contains(panel); });
    if (!dropped.empty() && misfitOf(plan).empty()) {
        printNotice("not all panels fit into " + plan.size.text() +
                    ", so these are left out: " + joined(dropped) + ". Choose with --panels");
    }
}

ExportPlan planFrom(const Arguments& arguments) {
    checkCombination(arguments);
    const Contents contents = contentsFrom(arguments);
    ExportPlan plan{.scene = contents.scene, .mayOverwrite = arguments.has("force")};
    if (arguments.has("handout")) {
        plan.setHandout(contents);
        std::ranges::for_each(plan.slides,
                              [&](Scene& slide) { applyOptions(arguments.given(), slide); });
    }
    const InputWarnings warnings;
    arguments.read("out", [&](const std::string& path) {
        plan.path = QString::fromStdString(path);
        plan.steps = arguments.has("step") || arguments.has("sweep") || arguments.has("handout")
                         ? std::nullopt
                         : usualSteps(plan);
    });
    arguments.read("frames",
                   [&](const std::string& text) { plan.steps = parseFrames(text, plan.scene); });
    arguments.read("sweep",
                   [&](const std::string& text) { plan.sweep = Sweep::parse(text, plan.scene); });

    arguments.read("fps", [&](const std::string& text) { plan.fps = fpsRange.parse(text); });
    readLook(arguments, plan);
    readAt("--out", [&] { plan.check(); });
    printWarnings(warnings);
    return plan;
}

void exportFrames(const Arguments& arguments) {
    ExportPlan plan = planFrom(arguments);
    const auto application = startHeadlessApplication();
    dropUsualPanelsThatDoNotFit(arguments, plan);
    Figure figure;
    const auto notices = runExport(plan, directly(figure), TerminalProgress().progress());
    std::ranges::for_each(notices, printNotice);
}

} // namespace

Command exportCommand() {
    return {"export",
            "[FILE] [options] --out PATH",
            "Write pictures, a page for the web, a video or a table. --step gives one frame; "
            "otherwise all steps, but a .png or an .svg has the step on show and a .csv the last",
            {{"out", "PATH",
              "A folder for frame_00000.png and upward, or a .png, .pdf, .svg, .html, .mp4, .gif "
              "or .csv file. An .html has at most " +
                  std::to_string(mostWebFrames) + " frames"},
             {"size", "WxH",
              "In pixels, 64 to 8192 a side (1920x1080); or physical, as in 85x60mm, 8.5x6cm or "
              "3.5x2.5in; or one-column, two-columns or beamer"},
             {"font-size", "POINTS",
              "Of the text at a physical size or on paper: " + fontSizeRange.describe() + " (8)"},
             {"dpi", "NUMBER", "Of a PNG of a physical size: " + dpiRange.describe() + " (300)"},
             {"hide", "LIST",
              "Leave out some of " + joined(figurePartNames()) + ", with commas between"},
             {"frames", "FIRST:LAST[:STRIDE]", "The steps to export, at most 100000"},
             {"sweep", "KEY=FROM:TO:COUNT",
              "Move alpha (by equal factors), lambda, angle, ramp-start, slow-motion (0 to 1) or a "
              "key of the "
              "selected run, at the step on "
              "show"},
             {"handout", "",
              "A page for each slide of a lecture, with its notes; in an .html the whole lecture, "
              "with animations"},
             {"paper", "NAME", "a4 or letter: lays a --handout out for printing"},
             {"fps", "NUMBER",
              "Frames a second in a video or an .html: " + fpsRange.describe() + " (10)"},
             {"theme", "NAME", "light, dark, or print: black, white and greys (light)"},
             {"force", "", "Overwrite, and remove the frames of an earlier export"}},
            exportFrames};
}

} // namespace cutcell
