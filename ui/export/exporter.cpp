#include "ui/export/exporter.h"

#include "solver/input/input_error.h"
#include "ui/compute/picture_solver.h"
#include "ui/export/fit.h"
#include "ui/export/glyphs.h"

#include <QFileInfo>

namespace cutcell {
namespace {

RunReport stageTable(const ExportPlan& plan, Staging& staging, const Progress& progress) {
    StagedFile file(staging, plan.path);
    const int shown = plan.scene.shownStep();
    RunReport report = writeSolutionTable(
        *plan.scene.model,
        {plan.scene.problem, plan.scene.schemes(), plan.steps.value_or(StepRange{shown, shown})},
        [&](std::string_view rows) { file.write(rows); }, progress);
    file.close();
    return report;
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

RunReport stagePictures(const ExportPlan& plan, const WithFigure& withFigure, Staging& staging,
                        const Progress& progress) {
    FrameRenderer renderer{withFigure, plan.style(), plan.pixelSize()};
    if (exportFormatOf(plan.path) ==
        ExportFormat::Mp4) { // yuv420p has one colour for each 2×2 pixels
        renderer.size += QSize(renderer.size.width() % 2, renderer.size.height() % 2);
    }
    const int count = plan.frameCount();
    const auto sink = makeSink(plan, renderer, staging, progress.part(0, count + 1));
    if (plan.sweep) {
        holdAxesStill(plan, renderer, progress.part(0, count + 1));
    }
    PictureSolver solver;
    const std::vector<int> frames = plan.writtenFrames();
    QStringList cutShort;
    RunReport report;
    for (const int frame : frames) {
        const Progress part = progress.part(frame + 1, count + 1);
        const Picture picture =
            solver.solve(plan.sceneAt(frame), part, plan.steps ? plan.steps->last : 0);
        reportRunsOf(picture, report);
        sink->add(picture, part);
        if (plan.size.millimetres && cutShort.isEmpty()) {
            withFigure([&](Figure& figure) { cutShort = figure.drawing().textsCutShort; });
        }
    }
    sink->finish(progress);
    if (!cutShort.isEmpty()) {
        report.addNotice(inQuotes(cutShort.front().toStdString()) +
                         " has too little room; choose a larger size or smaller text");
    }
    if (std::ssize(frames) != count) {
        report.addNotice("a GIF plays at most " + formatNumber(plan.writtenFps()) +
                         " frames a second, so " + std::to_string(count - frames.size()) + " of " +
                         std::to_string(count) +
                         " frames were dropped to keep its duration; an .mp4 keeps all");
    }
    return report;
}

RunReport stageExport(const ExportPlan& plan, const WithFigure& withFigure, Staging& staging,
                      const Progress& progress) {
    const ExportFormat format = exportFormatOf(plan.path);
    if (format == ExportFormat::Csv) {
        return stageTable(plan, staging, progress);
    }
    if (format == ExportFormat::Html) {
        return stageWebPage(plan, withFigure, staging, progress);
    }
    if (plan.paper != nullptr) {
        return stageHandoutOnPaper(plan, withFigure, staging, progress);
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

void holdAxesStill(const ExportPlan& plan, FrameRenderer& renderer, const Progress& progress) {
    PictureSolver solver;
    for (int frame = 0; frame < plan.frameCount(); ++frame) {
        const Scene scene = plan.sceneAt(frame);
        const Picture picture{scene,
                              solver.solveFrame(scene, progress.part(frame, plan.frameCount()))};
        renderer.withFigure([&](Figure&) { widenToHold(renderer.style, renderer.size, picture); });
    }
}

QImage FrameRenderer::blankImage() const {
    QImage blank(size, QImage::Format_RGB32);
    if (blank.isNull()) {
        throw std::bad_alloc();
    }
    blank.fill(
        Qt::white); // fresh memory is slow to touch, so this thread does it and not the GUI's
    return blank;
}

void FrameRenderer::draw(const Picture& picture, QImage& image) const {
    withFigure([&](Figure& figure) {
        if (!figure.paint(image, size, picture, style)) {
            throw std::runtime_error("cannot draw a picture of this size");
        }
    });
}

QImage FrameRenderer::image(const Picture& picture) const {
    QImage drawn = blankImage();
    draw(picture, drawn);
    return drawn;
}

void reportRunsOf(const Picture& picture, RunReport& report) {
    for (int run = 0; run < std::ssize(picture.scene.runs); ++run) {
        if (const auto& failure = picture.frame->runs[run].failure) {
            report.addFailure(run, picture.scene.runs[run].scheme, *failure);
        } else {
            report.addSuccess();
        }
    }
}

std::vector<std::string> runExport(const ExportPlan& plan, const WithFigure& withFigure,
                                   const Progress& progress,
                                   const std::function<void()>& beforeCommit) {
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
    RunReport report = stageExport(plan, withFigure, staging, progress);
    report.requireSomeRun();
    if (!boxes.isEmpty()) {
        report.addNotice("no typeface on this machine has " + inQuotes(boxes.toStdString()) +
                         ", so the picture shows empty boxes there");
    }
    progress.report(1);
    if (beforeCommit) {
        beforeCommit();
    }
    refuseToOverwrite(plan); // a file may have come meanwhile
    staging.commit();
    return report.notices();
}

} // namespace cutcell
