#include "ui/export/plan/plan.h"

#include "ui/export/plan/slide_animation.h"
#include "ui/files/staging.h"

#include <QDir>
#include <QRegularExpression>

namespace cutcell {
namespace {

/// A page with larger pictures may have fewer of them.
void checkSizeOfWebPage(const ExportPlan& plan) {
    int count = plan.slides.empty() ? plan.frameCount() : 0;
    for (const Scene& slide : plan.slides) {
        count += SlideAnimation(slide).frameCount();
    }
    const auto area = [](QSize size) { return 1.0 * size.width() * size.height(); };
    const int most = static_cast<int>(
        mostWebFrames * std::min(1.0, area(ExportSize().pixels) / area(plan.pixelSize())));
    if (count > most) {
        throw InputError(std::to_string(count) +
                         " frames are too many for a page for the web; allowed at this size: " +
                         std::to_string(most) +
                         (plan.slides.empty() ? ". Choose a range or a stride, or export a video"
                                              : ". Split the lecture"));
    }
}

void checkPixelsOfPhysicalSize(const ExportPlan& plan) {
    const QSize pixels = plan.pixelSize();
    if (!pixelRange.contains(pixels.width()) || !pixelRange.contains(pixels.height())) {
        throw InputError(plan.size.text() + " at " + std::to_string(plan.dpi) + " dpi is " +
                         ExportSize{pixels}.text() + " pixels; allowed for a side: " +
                         pixelRange.describe() + ". Choose another dpi");
    }
}

} // namespace

ExportFormat exportFormatOf(const QString& path) {
    if (path.trimmed().isEmpty()) {
        throw InputError("the path to export to is empty");
    }
    const QFileInfo info(path);
    const QStringList suffixes{"", "png", "pdf", "mp4", "gif", "csv", "svg", "html"};
    const qsizetype known = suffixes.indexOf(info.suffix().toLower());
    const bool isFolder = QFileInfo(resolvedPath(path)).isDir();
    if (known < 0 && !isFolder) {
        throw InputError("cannot export the file type " +
                         inQuotes("." + info.suffix().toStdString()) +
                         "; allowed: .png, .pdf, .svg, .html, .mp4, .gif, .csv, or a folder (end "
                         "its name with /)");
    }
    return isFolder ? ExportFormat::Frames : static_cast<ExportFormat>(known);
}

void ExportPlan::setHandout(const Contents& contents) {
    slides = contents.slidesOrScene();
    lectureTitle = contents.lecture.title;
}

FigureStyle ExportPlan::style() const {
    FigureStyle style{.theme = theme, .showsNotes = !slides.empty(), .hidden = hidden};
    style.isStill = !steps || steps->count() == 1;
    if (size.millimetres) {
        style.fixedSize = *size.millimetres * pixelsPerMillimetre(fontSize);
    }
    return style;
}

QSize ExportPlan::pixelSize() const {
    return size.millimetres ? (*size.millimetres * dpi / millimetresPerInch).toSize() : size.pixels;
}

int ExportPlan::frameCount() const {
    if (!slides.empty()) {
        return static_cast<int>(slides.size());
    }
    if (sweep) {
        return sweep->count;
    }
    return steps ? steps->count() : 1;
}

double ExportPlan::writtenFps() const {
    constexpr double fastestGif = 50;
    return exportFormatOf(path) == ExportFormat::Gif ? std::min(fps, fastestGif) : fps;
}

std::vector<int> ExportPlan::writtenFrames() const {
    const int last = frameCount() - 1;
    const int count = std::max(1, qRound(frameCount() * writtenFps() / fps));
    std::vector<int> frames{0};
    for (int i = 1; i < count; ++i) {
        frames.push_back(qRound(static_cast<double>(i) * last / (count - 1)));
    }
    return frames;
}

Scene ExportPlan::sceneAt(int frame) const {
    if (!slides.empty()) {
        return slides[frame];
    }
    if (sweep) {
        return sweep->applied(scene, frame);
    }
    Scene shown = scene;
    shown.step = scene.shownStep();
    if (steps) {
        shown.setOff();
        shown.showStep(steps->first + frame * steps->stride);
    }
    return shown;
}

void ExportPlan::check() const {
    const ExportFormat format = exportFormatOf(path);
    const std::string frames = std::to_string(frameCount()) + " frames";
    if (format == ExportFormat::Png && frameCount() > 1) {
        throw InputError("a .png is one picture, not " + frames + "; export to a folder");
    }
    if (format == ExportFormat::Svg && frameCount() > 1) {
        throw InputError("an .svg is one picture, not " + frames +
                         "; export to a .pdf or an .html");
    }
    if (paper != nullptr && (slides.empty() || format != ExportFormat::Pdf)) {
        throw InputError("only a handout as a .pdf has a paper size");
    }
    if (size.millimetres && format != ExportFormat::Pdf && format != ExportFormat::Svg &&
        format != ExportFormat::Csv) {
        checkPixelsOfPhysicalSize(*this);
    }
    if (format == ExportFormat::Html) {
        checkSizeOfWebPage(*this);
    }
    if (format == ExportFormat::Csv && !slides.empty()) {
        throw InputError("a .csv has no column for a slide; export pictures, or a range of steps");
    }
    if (findsStableLambda && (format != ExportFormat::Csv || !sweep)) {
        throw InputError("only the .csv of a sweep has the largest stable lambda");
    }
    if (format != ExportFormat::Csv && frameCount() > mostFrames) {
        throw InputError(frames + " are too many; allowed: " + std::to_string(mostFrames) +
                         ". Choose a range or a stride");
    }
}

QStringList ExportPlan::filesInTheWay() const {
    if (exportFormatOf(path) == ExportFormat::Frames) {
        return frameFilesIn(path);
    }
    return isTaken(path) ? QStringList{path} : QStringList();
}

QString frameFileName(int index) {
    return QString("frame_%1.png").arg(index, 5, 10, QChar('0'));
}

QStringList frameFilesIn(const QString& folder) {
    static const QRegularExpression frameName(
        QRegularExpression::anchoredPattern(R"(frame_[0-9]{5}\.png)"));
    return QDir(resolvedPath(folder))
        .entryList(QDir::AllEntries | QDir::System, QDir::Name)
        .filter(frameName);
}

} // namespace cutcell
