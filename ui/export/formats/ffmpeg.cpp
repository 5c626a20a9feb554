#include "ui/export/formats/ffmpeg.h"

#include <QCoreApplication>
#include <QProcess>
#include <QStandardPaths>

namespace cutcell {
namespace {

#ifdef Q_OS_WIN
constexpr auto howToGetFfmpeg =
    "Get a build for Windows from ffmpeg.org/download.html, and put its "
    "ffmpeg.exe beside cutcell-lab.exe";
#else
constexpr auto howToGetFfmpeg = "On Debian: sudo apt install ffmpeg";
#endif

struct H264Encoder {
    QString name;
    QString options;
};

/// The best first. The others have no constant quality, so they get bits to spare.
std::vector<H264Encoder> h264Encoders(const ExportPlan& plan) {
    constexpr double bitsPerPixel = 0.4;
    constexpr double leastRate = 1e6;
    constexpr double mostRate = 1e8;
    const QSize size = plan.pixelSize();
    const double rate = std::clamp(bitsPerPixel * size.width() * size.height() * plan.writtenFps(),
                                   leastRate, mostRate);
    const QString bitRate = "-b:v " + QString::number(qRound(rate));
    return {{"libx264", "-preset veryfast -tune animation -crf 17"},
            {"libopenh264", bitRate},
            {"h264_mf", bitRate}};
}

QStringList argumentsOf(const H264Encoder& encoder) {
    // ffmpeg 7 takes the colour tags from the frames only, hence setparams.
    return QString("-vf scale=out_color_matrix=bt709,"
                   "setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709 "
                   "-colorspace bt709 -color_primaries bt709 -color_trc bt709 "
                   "-pix_fmt yuv420p -c:v " +
                   encoder.name + ' ' + encoder.options)
        .split(' ');
}

/// Encodes one black frame, since an encoder may be listed and yet lack its library. Returns why
/// that failed, or nothing.
std::optional<QString> faultOfEncoder(const QString& ffmpeg, const H264Encoder& encoder,
                                      const Progress& progress) {
    constexpr qsizetype side = 64;
    const QString input =
        QString("-v error -f rawvideo -pix_fmt gray -s %1x%1 -i pipe:0").arg(side);
    QProcess trial;
    trial.start(ffmpeg, input.split(' ') + argumentsOf(encoder) + QStringList{"-f", "null", "-"});
    if (!trial.waitForStarted()) {
        return "it does not start: " + trial.errorString();
    }
    trial.write(QByteArray(side * side, 0));
    trial.closeWriteChannel();
    waitForEnd(trial, progress);
    if (trial.exitStatus() == QProcess::NormalExit && trial.exitCode() == 0) {
        return {};
    }
    return causeIn(trial.readAllStandardError());
}

QStringList mp4Arguments(const QString& ffmpeg, const ExportPlan& plan, const Progress& progress) {
    QStringList tried;
    QStringList faults;
    for (const H264Encoder& encoder : h264Encoders(plan)) {
        const std::optional<QString> fault = faultOfEncoder(ffmpeg, encoder, progress);
        if (!fault) {
            return argumentsOf(encoder) + QStringList{"-movflags", "+faststart", "-f", "mp4"};
        }
        tried << encoder.name;
        faults << *fault;
    }
    throw std::runtime_error(QString("an MP4 needs an ffmpeg with one of the H.264 encoders %1, "
                                     "and none of them works in %2 (%3). A GIF needs none")
                                 .arg(tried.join(", "), ffmpeg, faults.front())
                                 .toStdString());
}

} // namespace

QString findFfmpeg() {
    QString ffmpeg =
        QStandardPaths::findExecutable("ffmpeg", {QCoreApplication::applicationDirPath()});
    if (ffmpeg.isEmpty()) {
        ffmpeg = QStandardPaths::findExecutable("ffmpeg");
    }
    if (ffmpeg.isEmpty()) {
        throw std::runtime_error(std::string("videos need ffmpeg, which is not installed. ") +
                                 howToGetFfmpeg + ". PNG frames and PDF work without it");
    }
    return ffmpeg;
}

QStringList encoderArguments(const QString& ffmpeg, const ExportPlan& plan,
                             const Progress& progress) {
    if (exportFormatOf(plan.path) == ExportFormat::Mp4) {
        return mp4Arguments(ffmpeg, plan, progress);
    }
    // A palette for each frame: one for all would hold the whole film in memory.
    return QString("-filter_complex split[a][b];[a]palettegen=stats_mode=single[p];"
                   "[b][p]paletteuse=new=1:dither=none -loop 0 -f gif")
        .split(' ');
}

void waitForEnd(QProcess& process, const Progress& progress) {
    constexpr int pollMilliseconds = 20;
    try {
        while (process.state() == QProcess::Running) {
            process.waitForFinished(pollMilliseconds);
            progress.report(1);
        }
    } catch (const Cancelled&) {
        process.kill();
        process.waitForFinished();
        throw;
    }
}

QString causeIn(const QByteArray& complaint) {
    const QString cause = QString::fromUtf8(complaint.left(400)).simplified();
    return cause.isEmpty() ? "it stopped without a message" : cause;
}

} // namespace cutcell
