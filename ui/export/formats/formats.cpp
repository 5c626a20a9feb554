#include "ui/export/formats/formats.h"

#include "ui/compute/picture_solver.h"

namespace cutcell {

void holdAxesStill(const ExportPlan& plan, FrameRenderer& renderer, const Progress& progress) {
    PictureSolver solver;
    for (int frame = 0; frame < plan.frameCount(); ++frame) {
        const Scene scene = plan.sceneAt(frame);
        const Picture picture{scene,
                              solver.solveFrame(scene, progress.part(frame, plan.frameCount()))};
        renderer.withFigure([&](Figure&) { widenToHold(renderer.style, picture); });
    }
}

QImage FrameRenderer::blankImage() const {
    QImage blank(size, QImage::Format_RGB32);
    if (blank.isNull()) {
        throw std::bad_alloc();
    }
    // Fresh memory is slow to touch, so this thread does it and not the GUI's.
    blank.fill(Qt::white);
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

void ExportWork::noteRunsOf(const Picture& picture) {
    for (int run = 0; run < std::ssize(picture.scene.runs); ++run) {
        if (const auto& failure = picture.frame->runs[run].failure) {
            report.addFailure(run, picture.scene.runs[run].scheme, *failure);
        } else {
            report.addSuccess();
        }
    }
}

void ExportWork::forEachPicture(const std::function<void(const Picture&, const Progress&)>& use) {
    const int count = plan.frameCount();
    if (plan.sweep) {
        holdAxesStill(plan, renderer, progress.part(0, count + 1));
    }
    PictureSolver solver;
    const std::vector<int> frames = plan.writtenFrames();
    QStringList cutShort;
    double share = 1;
    for (const int frame : frames) {
        const Progress part = progress.part(frame + 1, count + 1);
        const Picture picture =
            solver.solve(plan.sceneAt(frame), part, plan.steps ? plan.steps->last : 0);
        noteRunsOf(picture);
        use(picture, part);
        if (plan.size.millimetres) {
            renderer.withFigure([&](Figure& figure) {
                cutShort = cutShort.isEmpty() ? figure.drawing().textsCutShort : cutShort;
                share = std::min(share, shareOfTextSize(picture.scene, renderer.style));
            });
        }
    }
    if (const double points = std::floor(10 * share * plan.fontSize + 1e-6) / 10; share < 1) {
        report.addNotice("the text has " + formatNumber(points) + " pt, not " +
                         formatNumber(plan.fontSize) +
                         ", so that all fits; choose a larger size or fewer panels, or hide the "
                         "header or the legend");
    }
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
}

} // namespace cutcell
