#include "ui/export/exporter.h"
#include "ui/export/formats/ffmpeg.h"

#include <QProcess>

namespace cutcell {
namespace {

/// Pipes raw frames to ffmpeg. No shell is involved, and behind "file:" any path is only a path.
class VideoSink final : public FrameSink {
public:
    VideoSink(const ExportPlan& plan, const FrameRenderer& renderer, Staging& staging,
              const Progress& progress)
        : m_renderer(renderer), m_path(plan.path), m_image(renderer.blankImage()) {
        const QString ffmpeg = findFfmpeg();
        const QStringList encoder = encoderArguments(ffmpeg, plan, progress);
        const QString staged = staging.stage(m_path);
        const QString size =
            QString("%1x%2").arg(renderer.size.width()).arg(renderer.size.height());
        const QString pixels = QSysInfo::ByteOrder == QSysInfo::LittleEndian ? "bgr0" : "0rgb";
        m_ffmpeg.start(ffmpeg, QStringList{"-v", "error", "-xerror", "-f", "rawvideo", "-pix_fmt",
                                           pixels, "-s", size, "-framerate",
                                           QString::number(plan.writtenFps()), "-i", "pipe:0"} +
                                   encoder + QStringList{"file:" + staged});
        if (!m_ffmpeg.waitForStarted()) {
            failToWrite(m_path, "ffmpeg does not start: " + m_ffmpeg.errorString());
        }
    }

    ~VideoSink() override {
        m_ffmpeg.kill();
        m_ffmpeg.waitForFinished();
    }

    void add(const Picture& picture, const Progress& progress) override {
        constexpr int pollMilliseconds = 20;
        m_renderer.draw(picture, m_image);
        m_ffmpeg.write(reinterpret_cast<const char*>(m_image.constBits()), m_image.sizeInBytes());
        while (m_ffmpeg.bytesToWrite() > 0 && m_ffmpeg.state() == QProcess::Running) {
            m_ffmpeg.waitForBytesWritten(pollMilliseconds);
            progress.report(1);
        }
        if (m_ffmpeg.state() != QProcess::Running || m_ffmpeg.error() == QProcess::WriteError) {
            m_ffmpeg.waitForFinished(1000);
            fail(m_ffmpeg.readAllStandardError());
        }
    }

    void finish(const Progress& progress) override {
        m_ffmpeg.closeWriteChannel();
        waitForEnd(m_ffmpeg, progress);
        // On a full disk ffmpeg can complain, and still exit with 0.
        const QByteArray complaint = m_ffmpeg.readAllStandardError();
        if (m_ffmpeg.exitStatus() != QProcess::NormalExit || m_ffmpeg.exitCode() != 0 ||
            complaint.contains("Error ")) {
            fail(complaint);
        }
    }

private:
    [[noreturn]] void fail(const QByteArray& complaint) const {
        failToWrite(m_path, "ffmpeg failed: " + causeIn(complaint));
    }

    const FrameRenderer& m_renderer;
    QString m_path;
    QImage m_image;
    QProcess m_ffmpeg;
};

} // namespace

std::unique_ptr<FrameSink> makeVideoSink(const ExportPlan& plan, const FrameRenderer& renderer,
                                         Staging& staging, const Progress& progress) {
    return std::make_unique<VideoSink>(plan, renderer, staging, progress);
}

} // namespace cutcell
