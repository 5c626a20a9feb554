#include "ui/export/exporter.h"

#include "solver/input/input_error.h"
#include "ui/compute/picture_solver.h"
#include "ui/export/staging.h"
#include "ui/files/files.h"

namespace cutcell {
namespace {

std::vector<std::string> exportTable(const ExportPlan& plan, const Progress& progress) {
    const Staging folder(QFileInfo(plan.path).path());
    AtomicFile file(plan.path);
    const int shown = plan.scene.shownStep();
    auto notices = writeSolutionTable(
        plan.scene, {plan.steps.value_or(StepRange{shown, shown})},
        [&](std::string_view rows) { file.write(rows); }, progress);
    file.commit();
    return notices;
}

/// A sweep changes the reach of the runs and the length of their labels. Its frames share the
/// framing that suits them all, so that the axes hold still.
Framing sharedFraming(const ExportPlan& plan, const Easel& easel, const Progress& progress) {
    FrameSolver solver;
    Framing shared;
    for (int frame = 0; frame < plan.frameCount(); ++frame) {
        Scene scene = plan.sceneAt(frame);
        scene.step = 0;
        const Picture picture{
            scene, solver.solve(frameRequest(scene), progress.part(frame, plan.frameCount()))};
        easel.withFigure(
            [&](Figure&) { shared.include(framingOf(easel.size, picture, easel.style)); });
    }
    return shared;
}

std::unique_ptr<FrameSink> makeSink(const ExportPlan& plan, const Easel& easel) {
    switch (exportFormatOf(plan.path)) {
    case ExportFormat::Pdf:
        return makePdfSink(plan, easel);
    case ExportFormat::Mp4:
    case ExportFormat::Gif:
        return makeVideoSink(plan, easel);
    default:
        return makePngSink(plan, easel);
    }
}

} // namespace

QImage Easel::image(const Picture& picture) const {
    QImage drawn(size, QImage::Format_RGB32);
    drawn.fill(
        Qt::white); // fresh memory is slow to touch, so this thread does it and not the GUI's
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
    const ExportFormat format = exportFormatOf(plan.path);
    if (!plan.mayOverwrite && !plan.filesInTheWay().isEmpty()) {
        throw InputError('"' + plan.path.toStdString() +
                         (format == ExportFormat::Frames ? "\" holds frames" : "\" exists") +
                         " already; give --force to overwrite");
    }
    if (format == ExportFormat::Csv) {
        return exportTable(plan, progress);
    }

    Easel easel{withFigure, plan.style(), plan.size};
    if (format == ExportFormat::Mp4) { // yuv420p has one colour for each 2×2 pixels
        easel.size += QSize(plan.size.width() % 2, plan.size.height() % 2);
    }
    const auto sink = makeSink(plan, easel);
    const int frames = plan.frameCount();
    if (plan.sweep) {
        easel.style.framing = sharedFraming(plan, easel, progress.part(0, frames + 1));
    }
    PictureSolver solver;
    for (int frame = 0; frame < frames; ++frame) {
        const Progress part = progress.part(frame + 1, frames + 1);
        sink->add(solver.solve(plan.sceneAt(frame), part, plan.steps ? plan.steps->last : 0), part);
    }
    sink->finish(progress);
    return {};
}

} // namespace cutcell
