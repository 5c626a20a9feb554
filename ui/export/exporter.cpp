#include "ui/export/exporter.h"

#include "solver/input/input_error.h"
#include "ui/compute/picture_solver.h"
#include "ui/export/export_fit.h"
#include "ui/export/export_glyphs.h"

#include <QFileInfo>

namespace cutcell {
namespace {

std::vector<std::string> stageTable(const ExportPlan& plan, Staging& staging,
                                    const Progress& progress) {
    StagedFile file(staging, plan.path);
    const int shown = plan.scene.shownStep();
    auto notices = plan.scene.model->writeSolutionTable(
        {plan.scene.problem, plan.scene.schemes(), plan.steps.value_or(StepRange{shown, shown})},
        [&](std::string_view rows) { file.write(rows); }, progress);
    file.close();
    return notices;
}

std::unique_ptr<FrameSink> makeSink(const ExportPlan& plan, const FrameRenderer& renderer,
                                    Staging& staging, const Progress& progress) {
    switch (exportFormatOf(plan.path)) {
    case ExportFormat::Pdf:
        return makePdfSink(plan, renderer, staging);
    case ExportFormat::Svg:
        return makeSvgSink(plan, renderer, staging);
    case ExportFormat::Mp4:
    case ExportFormat::Gif:
        return makeVideoSink(plan, renderer, staging, progress);
    default:
        return makePngSink(plan, renderer, staging);
    }
}

std::vector<std::string> stagePictures(const ExportPlan& plan, const WithFigure& withFigure,
                                       Staging& staging, const Progress& progress) {
    FrameRenderer renderer{withFigure, plan.style(), plan.pixelSize()};
    if (exportFormatOf(plan.path) ==
        ExportFormat::Mp4) { // yuv420p has one colour for each 2×2 pixels
        renderer.size += QSize(renderer.size.width() % 2, renderer.size.height() % 2);
    }
    const int count = plan.frameCount();
    const auto sink = makeSink(plan, renderer, staging, progress.part(0, count + 1));
    if (plan.sweep) {
        renderer.style.framing = sharedFraming(plan, renderer, progress.part(0, count + 1));
    }
    PictureSolver solver;
    const std::vector<int> frames = plan.writtenFrames();
    QStringList cutShort;
    for (const int frame : frames) {
        const Progress part = progress.part(frame + 1, count + 1);
        sink->add(solver.solve(plan.sceneAt(frame), part, plan.steps ? plan.steps->last : 0), part);
        if (plan.size.millimetres && cutShort.isEmpty()) {
            withFigure([&](Figure& figure) { cutShort = figure.drawing().textsCutShort; });
        }
    }
    sink->finish(progress);
    std::vector<std::string> notices;
    if (!cutShort.isEmpty()) {
        notices.push_back(inQuotes(cutShort.front().toStdString()) +
                          " has too little room; choose a larger size or smaller text");
    }
    if (std::ssize(frames) != count) {
        notices.push_back("a GIF plays at most " + formatNumber(plan.writtenFps()) +
                          " frames a second, so " + std::to_string(count - frames.size()) + " of " +
                          std::to_string(count) +
                          " frames were dropped to keep its duration; an .mp4 keeps all");
    }
    return notices;
}

std::vector<std::string> stageExport(const ExportPlan& plan, const WithFigure& withFigure,
                                     Staging& staging, const Progress& progress) {
    const ExportFormat format = exportFormatOf(plan.path);
    if (format == ExportFormat::Csv) {
        return stageTable(plan, staging, progress);
    }
    if (format == ExportFormat::Html) {
        stageWebPage(plan, withFigure, staging, progress);
        return {};
    }
    if (plan.paper != nullptr) {
        stageHandoutOnPaper(plan, withFigure, staging, progress);
        return {};
    }
    return stagePictures(plan, withFigure, staging, progress);
}

void refuseToOverwrite(const ExportPlan& plan) {
    if (!plan.mayOverwrite && !plan.filesInTheWay().isEmpty()) {
        const bool isFolder = exportFormatOf(plan.path) == ExportFormat::Frames;
        throw InputError('"' + plan.path.toStdString() +
                         (isFolder ? "\" holds frames" : "\" exists") +
                         " already; give --force to overwrite");
    }
}

} // namespace

Framing sharedFraming(const ExportPlan& plan, const FrameRenderer& renderer,
                      const Progress& progress) {
    PictureSolver solver;
    Framing shared;
    for (int frame = 0; frame < plan.frameCount(); ++frame) {
        const Scene scene = plan.sceneAt(frame);
        const Picture picture{scene,
                              solver.solveFrame(scene, progress.part(frame, plan.frameCount()))};
        renderer.withFigure(
            [&](Figure&) { shared.include(framingOf(renderer.size, picture, renderer.style)); });
    }
    return shared;
}

QImage FrameRenderer::image(const Picture& picture) const {
    QImage drawn(size, QImage::Format_RGB32);
    // Fresh memory is slow to touch, so this thread does it and not the GUI's.
    drawn.fill(Qt::white);
    bool isDrawn = false;
    withFigure([&](Figure& figure) {
        isDrawn = !drawn.isNull() && figure.paint(drawn, size, picture, style);
    });
    if (!isDrawn) {
        throw std::runtime_error("there is not enough memory for a picture of this size");
    }
    return drawn;
}

std::vector<std::string> runExport(const ExportPlan& plan, const WithFigure& withFigure,
                                   const Progress& progress) {
    plan.check();
    bool isUnreadable = false;
    QString boxes;
    std::string misfit;
    withFigure([&](Figure&) {
        isUnreadable = lacksOwnGlyphs(plan);
        boxes = glyphsLackingForUser(plan);
        misfit = misfitOf(plan);
    });
    if (isUnreadable) {
        throw std::runtime_error("the figure's text would be empty boxes, since its typefaces are "
                                 "missing. Install Inter, STIX and DejaVu Sans");
    }
    if (!misfit.empty()) {
        throw InputError(misfit);
    }
    refuseToOverwrite(plan);
    const ExportFormat format = exportFormatOf(plan.path);
    Staging staging;
    staging.makeFolder(format == ExportFormat::Frames ? plan.path : QFileInfo(plan.path).path());
    auto notices = stageExport(plan, withFigure, staging, progress);
    if (!boxes.isEmpty()) {
        notices.push_back("no typeface on this machine has " + inQuotes(boxes.toStdString()) +
                          ", so the picture shows empty boxes there");
    }
    progress.report(1);      // the last chance to cancel
    refuseToOverwrite(plan); // a file may have come meanwhile
    staging.commit();
    return notices;
}

} // namespace cutcell
