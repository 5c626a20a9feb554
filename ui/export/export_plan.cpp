#include "ui/export/export_plan.h"

#include "solver/input/input_error.h"
#include "ui/document/staging.h"

#include <QDir>
#include <QRegularExpression>

namespace cutcell {

ExportFormat exportFormatOf(const QString& path) {
    if (path.trimmed().isEmpty()) {
        throw InputError("the path to export to is empty");
    }
    const QFileInfo info(path);
    const QStringList suffixes{"", "png", "pdf", "mp4", "gif", "csv"};
    const qsizetype known = suffixes.indexOf(info.suffix().toLower());
    const bool isFolder = QFileInfo(resolvedPath(path)).isDir();
    if (known < 0 && !isFolder) {
        throw InputError(
            "cannot export the file type " + inQuotes("." + info.suffix().toStdString()) +
            "; allowed: .png, .pdf, .mp4, .gif, .csv, or a folder (end its name with /)");
    }
    return isFolder ? ExportFormat::Frames : static_cast<ExportFormat>(known);
}

QSize parseSize(std::string_view text) {
    const std::string plain = replaced(lowerCase(text), "×", "x");
    const auto sides = split(plain, 'x');
    if (sides.size() != 2) {
        throw InputError(inQuotes(text) + " is not of the form WxH, as in 1920x1080");
    }
    constexpr Range pixels{64, 8192, Range::Kind::Whole};
    return {pixels.parseWhole(sides[0]), pixels.parseWhole(sides[1])};
}

StepRange parseFrames(std::string_view text, const Scene& scene) {
    const auto parts = split(text, ':');
    if (parts.size() != 2 && parts.size() != 3) {
        throw InputError(inQuotes(text) + " is not of the form FIRST:LAST or FIRST:LAST:STRIDE");
    }
    const auto read = [&](const char* part, std::string_view number, int low, double high) {
        return readAt(part, [&] {
            return Range{static_cast<double>(low), high, Range::Kind::Whole}.parseWhole(number);
        });
    };
    const int first = read("first step", parts[0], 0, scene.lastStep());
    const int last = read("last step (the scene's number of steps is the limit)", parts[1], first,
                          scene.lastStep());
    return {first, last, parts.size() == 3 ? read("stride", parts[2], 1, stepRange.high) : 1};
}

void ExportPlan::setHandout(const Contents& contents) {
    slides = contents.slidesOrScene();
    lectureTitle = contents.lecture.title;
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
    if (format == ExportFormat::Csv && (sweep || !slides.empty())) {
        throw InputError("a .csv has no column for a swept parameter or a slide; export pictures, "
                         "or a range of steps");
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
