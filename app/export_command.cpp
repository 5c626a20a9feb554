#include "app/command.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "ui/export/exporter.h"

namespace cutcell {
namespace {

/// With no choice of frames, a still is the step on show, a table the last step, and the rest all
/// steps.
std::optional<StepRange> usualSteps(const ExportPlan& plan) {
    const int last = plan.scene.lastStep();
    const ExportFormat format = exportFormatOf(plan.path);
    if (format == ExportFormat::Png) {
        return std::nullopt;
    }
    return StepRange{format == ExportFormat::Csv ? last : 0, last};
}

ExportPlan planFrom(const Arguments& arguments) {
    if (!arguments.has("out")) {
        throw InputError(
            "export needs --out PATH: a folder, or a .png, .pdf, .mp4, .gif or .csv file");
    }
    if (arguments.has("frames") && (arguments.has("sweep") || arguments.has("step"))) {
        throw InputError("--frames goes with neither --sweep nor --step; give one of them");
    }
    if (arguments.has("handout") &&
        (arguments.has("frames") || arguments.has("sweep") || arguments.has("slide"))) {
        throw InputError("--handout has a page for every slide, so it goes with none of --frames, "
                         "--sweep and --slide");
    }
    const Contents contents = contentsFrom(arguments);
    ExportPlan plan{.scene = contents.scene, .mayOverwrite = arguments.has("force")};
    if (arguments.has("handout")) {
        plan.setHandout(contents);
        std::ranges::for_each(plan.slides, [&](Scene& slide) { applyOptions(arguments, slide); });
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
    arguments.read("size", [&](const std::string& text) { plan.size = parseSize(text); });
    arguments.read("fps", [&](const std::string& text) { plan.fps = fpsRange.parse(text); });
    arguments.read("theme", [&](const std::string& text) { plan.theme = &Theme::named(text); });
    readAt("--out", [&] { plan.check(); });
    printWarnings(warnings);
    return plan;
}

void exportFrames(const Arguments& arguments) {
    const ExportPlan plan = planFrom(arguments);
    const auto application = startHeadlessApplication();
    Figure figure;
    const auto notices = runExport(plan, directly(figure), TerminalProgress().progress());
    std::ranges::for_each(notices, printNotice);
}

} // namespace

Command exportCommand() {
    return {"export",
            "[FILE] [options] --out PATH",
            "Write PNG frames, a PDF, a video or a table. --step gives one frame; otherwise all "
            "steps, but a .png "
            "has the step on show and a .csv the last",
            {{"out", "PATH",
              "A folder for frame_00000.png and upward, or a .png, .pdf, .mp4, .gif or .csv file"},
             {"size", "WxH", "In pixels, 64 to 8192 a side (1920x1080)"},
             {"frames", "FIRST:LAST[:STRIDE]", "The steps to export, at most 100000"},
             {"sweep", "KEY=FROM:TO:COUNT",
              "Move alpha (by equal factors), lambda, slow-motion (0 to 1) or a key of the "
              "selected run, at the step on "
              "show"},
             {"handout", "", "A page for each slide of a lecture, with its notes"},
             {"fps", "NUMBER", "Frames a second in a video: " + fpsRange.describe() + " (10)"},
             {"theme", "NAME", "light or dark (light)"},
             {"force", "", "Overwrite, and remove the frames of an earlier export"}},
            exportFrames};
}

} // namespace cutcell
