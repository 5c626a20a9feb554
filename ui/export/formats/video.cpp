#include "ui/export/formats/ffmpeg.h"
#include "ui/export/formats/formats.h"

#include <QProcess>
#include <QScopeGuard>

namespace cutcell {
namespace {

QStringList inputArguments(QSize size, double fps) {
    const QString pixels = QSysInfo::ByteOrder == QSysInfo::LittleEndian ? "bgr0" : "0rgb";
    return QString("-v error -xerror -f rawvideo -pix_fmt %1 -s %2x%3 -framerate %4 -i pipe:0")
        .arg(pixels)
        .arg(size.width())
        .arg(size.height())
        .arg(fps)
        .split(' ');
}

/// False if ffmpeg has stopped reading.
bool pipeInto(QProcess& ffmpeg, const QImage& image, const Progress& progress) {
    constexpr int pollMilliseconds = 20;
    ffmpeg.write(reinterpret_cast<const char*>(image.constBits()), image.sizeInBytes());
    while (ffmpeg.bytesToWrite() > 0 && ffmpeg.state() == QProcess::Running) {
        ffmpeg.waitForBytesWritten(pollMilliseconds);
        progress.report(1);
    }
    return ffmpeg.state() == QProcess::Running && ffmpeg.error() != QProcess::WriteError;
}

} // namespace

/// Pipes raw frames to ffmpeg. No shell is involved, and behind "file:" any path is only a path.
void stageVideo(ExportWork& work) {
    const ExportPlan& plan = work.plan;
    QSize& size = work.renderer.size;
    if (exportFormatOf(plan.path) == ExportFormat::Mp4) {
        size += QSize(size.width() % 2, size.height() % 2); // it has one colour for each 2×2 pixels
    }
    QImage image = work.renderer.blankImage();
    const QString program = findFfmpeg();
    const QStringList encoder =
        encoderArguments(program, plan, work.progress.part(0, plan.frameCount() + 1));
    const QStringList output{"file:" + work.staging.stage(plan.path)};
    QProcess ffmpeg;
    const auto ending = qScopeGuard([&] {
        ffmpeg.kill();
        ffmpeg.waitForFinished();
    });
    ffmpeg.start(program, inputArguments(size, plan.writtenFps()) + encoder + output);
    if (!ffmpeg.waitForStarted()) {
        failToWrite(plan.path, "ffmpeg does not start: " + ffmpeg.errorString());
    }
    work.forEachPicture([&](const Picture& picture, const Progress& progress) {
        work.renderer.draw(picture, image);
        if (!pipeInto(ffmpeg, image, progress)) {
            ffmpeg.waitForFinished(1000);
            failToWrite(plan.path, "ffmpeg failed: " + causeIn(ffmpeg.readAllStandardError()));
        }
    });
    ffmpeg.closeWriteChannel();
    waitForEnd(ffmpeg, work.progress);
    // On a full disk ffmpeg can complain, and still exit with 0.
    const QByteArray complaint = ffmpeg.readAllStandardError();
    if (ffmpeg.exitStatus() != QProcess::NormalExit || ffmpeg.exitCode() != 0 ||
        complaint.contains("Error ")) {
        failToWrite(plan.path, "ffmpeg failed: " + causeIn(complaint));
    }
}

} // namespace cutcell
