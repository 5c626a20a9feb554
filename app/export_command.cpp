#include "app/command.h"
#include "app/console.h"
#include "ui/export/exporter.h"
#include "ui/export/plan/options.h"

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

void checkSizeFor(const Arguments& arguments, const ExportPlan& plan) {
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
    ExportPlan plan{.scene = contents.sceneAlone()};
    if (arguments.has("handout")) {
        plan.setHandout(contents);
        std::ranges::for_each(plan.slides,
                              [&](Scene& slide) { applyOptions(arguments.given(), slide); });
    }
    const InputWarnings warnings;
    for (const ExportOption& option : exportOptions()) {
        arguments.read(option.flag.name, [&](std::string_view text) { option.parse(plan, text); });
    }
    checkSizeFor(arguments, plan);
    const bool choosesFrames =
        plan.steps || plan.sweep || !plan.slides.empty() || arguments.has("step");
    readAt("--out", [&] {
        plan.steps = choosesFrames ? plan.steps : usualSteps(plan);
        plan.check();
    });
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
    std::vector<Option> flags;
    std::vector<ExportOption> options = exportOptions();
    std::ranges::stable_sort(options, {}, &ExportOption::placeInHelp);
    std::ranges::transform(options, std::back_inserter(flags), &ExportOption::flag);
    return {"export", "[FILE] [options] --out PATH",
            "Write pictures, a page for the web, a video or a table. --step gives one frame; "
            "otherwise all steps, but a .png or an .svg has the step on show and a .csv the last",
            flags, exportFrames};
}

} // namespace cutcell
