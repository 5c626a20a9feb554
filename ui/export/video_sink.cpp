#include "ui/export/exporter.h"

#include <QProcess>
#include <QStandardPaths>

namespace cutcell {
namespace {

constexpr int pollMilliseconds = 20;

QString findFfmpeg() {
    const QString ffmpeg = QStandardPaths::findExecutable("ffmpeg");
    if (ffmpeg.isEmpty()) {
        throw std::runtime_error(
            "videos need ffmpeg, which is not installed (on Debian: sudo apt install ffmpeg). "
            "PNG frames and PDF work without it");
    }
    return ffmpeg;
}

QStringList encoderArguments(ExportFormat format) {
    if (format == ExportFormat::Gif) {
        // A palette for each frame: one for all would hold the whole film in memory.
        return {"-filter_complex",
                "split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1:dither=none",
                "-loop",
                "0",
                "-f",
                "gif"};
    }
    return QString("-vf scale=out_color_matrix=bt709 -colorspace bt709 -color_primaries bt709 "
                   "-color_trc bt709 "
                   "-c:v libx264 -preset veryfast -tune animation -crf 17 -pix_fmt yuv420p "
                   "-movflags +faststart -f mp4")
        .split(' ');
}

/// Pipes raw frames to ffmpeg. No shell is involved, and behind "file:" any path is only a path.
class VideoSink final : public FrameSink {
public:
    VideoSink(const ExportPlan& plan, const FrameRenderer& renderer, Staging& staging)
        : m_renderer(renderer), m_path(plan.path) {
        const QString staged = staging.stage(m_path);
        const QString size =
            QString("%1x%2").arg(renderer.size.width()).arg(renderer.size.height());
        const QString pixels = QSysInfo::ByteOrder == QSysInfo::LittleEndian ? "bgr0" : "0rgb";
        m_ffmpeg.start(
            findFfmpeg(),
            QStringList{"-v", "error", "-xerror", "-f", "rawvideo", "-pix_fmt", pixels, "-s", size,
                        "-framerate", QString::number(plan.writtenFps()), "-i", "pipe:0"} +
                encoderArguments(exportFormatOf(m_path)) + QStringList{"file:" + staged});
        if (!m_ffmpeg.waitForStarted()) {
            failToWrite(m_path, "ffmpeg does not start: " + m_ffmpeg.errorString());
        }
    }

    ~VideoSink() override {
        m_ffmpeg.kill();
        m_ffmpeg.waitForFinished();
    }

    void add(const Picture& picture, const Progress& progress) override {
        const QImage image = m_renderer.image(picture);
        m_ffmpeg.write(reinterpret_cast<const char*>(image.constBits()), image.sizeInBytes());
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
        while (m_ffmpeg.state() == QProcess::Running) {
            m_ffmpeg.waitForFinished(pollMilliseconds);
            progress.report(1);
        }
        // On a full disk ffmpeg can complain, and still exit with 0.
        const QByteArray complaint = m_ffmpeg.readAllStandardError();
        if (m_ffmpeg.exitStatus() != QProcess::NormalExit || m_ffmpeg.exitCode() != 0 ||
            complaint.contains("Error ")) {
            fail(complaint);
        }
    }

private:
    [[noreturn]] void fail(const QByteArray& complaint) const {
        const QString cause = QString::fromLocal8Bit(complaint.left(400)).simplified();
        failToWrite(m_path,
                    "ffmpeg failed: " + (cause.isEmpty() ? "it stopped without a message" : cause));
    }

    const FrameRenderer& m_renderer;
    QString m_path;
    QProcess m_ffmpeg;
};

} // namespace

std::unique_ptr<FrameSink> makeVideoSink(const ExportPlan& plan, const FrameRenderer& renderer,
                                         Staging& staging) {
    return std::make_unique<VideoSink>(plan, renderer, staging);
}

} // namespace cutcell
