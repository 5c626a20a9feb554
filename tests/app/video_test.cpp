#include "tests/support/folders.h"
#include "tests/support/program.h"

namespace cutcell {

class VideoTest : public QObject {
    Q_OBJECT

    static QString probe(const QString& video) {
        return runTool("ffprobe", {"-v", "error", "-count_frames", "-show_entries",
                                   "stream=codec_name,width,height,pix_fmt,nb_read_frames", "-of",
                                   "csv=p=0", "file:" + video})
            .out.trimmed();
    }

    /// Makes bin/ffmpeg a shell script, and returns the variable with which it is found first.
    static QString standInForFfmpeg(const QByteArray& script) {
        Scratch::write("bin/ffmpeg", "#!/bin/bash\n" + script + '\n');
        QFile::setPermissions("bin/ffmpeg", QFile::ReadOwner | QFile::ExeOwner);
        return "PATH=" + QDir().absoluteFilePath("bin");
    }

private slots:
    static void videosHaveEveryFrame() {
        const Scratch scratch;
        QVERIFY(exportsSmall("--size 641x361 --out \"-a;$(b) %d.mp4\""));
        QCOMPARE(probe("-a;$(b) %d.mp4"), "h264,642,362,yuv420p,26");
        QVERIFY(exportsSmall("--frames 0:6 --out a.gif"));
        QCOMPARE(probe("a.gif"), "gif,640,360,bgra,7");
        QVERIFY(bytesOf("a.gif").contains("NETSCAPE2.0")); // the block that makes it loop
    }

    static void aGifPlaysAtTheAskedSpeed() {
        const Scratch scratch;
        for (const double fps : {0.5, 10.0, 30.0, 45.0, 60.0, 100.0}) {
            const Outcome outcome =
                runProgram(QString("export --size 160x90 --force --out a.gif --fps %1").arg(fps));
            QCOMPARE(outcome.err.contains("frames were dropped"), fps > 50);
            // A graphic control block is 21 F9 04, a byte of flags, and the delay in 1/100 s.
            const QString bytes = QString::fromLatin1(bytesOf("a.gif"));
            const QRegularExpression block(R"((?s)\x21\xF9\x04.(.)(.).\x00\x2C)");
            int duration = 0;
            for (const auto& match : block.globalMatch(bytes)) {
                const int delay =
                    match.captured(1)[0].unicode() + 256 * match.captured(2)[0].unicode();
                QVERIFY(delay >= 2);
                duration += delay;
            }
            COMPARE_NEAR(1.0 * duration, 2600 / fps, 1.5);
        }
    }

    static void anMp4NamesItsColours() {
        const Scratch scratch;
        QVERIFY(exportsSmall("--frames 0:1 --out a.mp4"));
        QCOMPARE(runTool("ffprobe", {"-v", "error", "-show_entries",
                                     "stream=color_space,color_transfer,color_primaries", "-of",
                                     "csv=p=0", "a.mp4"})
                     .out.trimmed(),
                 "bt709,bt709,bt709");
    }

    static void withoutX264TheNextEncoderIsUsed() {
        const Scratch scratch;
        // Debian's ffmpeg has no OpenH264, so this one has x264 under that name only.
        const QString path = standInForFfmpeg(
            R"([[ $* != *libx264* ]] || exit 1; exec "$REAL" "${@/libopenh264/libx264}")");
        const Outcome outcome =
            runProgram("export --size 640x360 --frames 0:2 --out a.mp4",
                       {path, "REAL=" + QStandardPaths::findExecutable("ffmpeg")});
        QCOMPARE(outcome.err, "");
        QCOMPARE(probe("a.mp4"), "h264,640,360,yuv420p,3");
    }

    static void whatIsMissingIsNamedAndNothingIsLeft() {
        const Scratch scratch;
        const QString path = standInForFfmpeg("echo 'no such encoder' >&2; exit 1");
        const std::vector<std::pair<Outcome, QString>> cases{
            {runProgram("export --out new/a.mp4", {path}), "H.264 encoders libx264, libopenh264"},
            {runProgram("export --out new/a.mp4", {path}), "no such encoder"},
            {runProgram("export --out new/a.gif", {path}), "no such encoder"},
            {runProgram("export --out new/a.gif", {"PATH=" + QDir().absolutePath()}),
             "apt install ffmpeg"}};
        for (const auto& [outcome, cause] : cases) {
            VERIFY_CONTAINS(outcome.err, cause);
            QCOMPARE(outcome.status, 1);
        }
        QCOMPARE(Scratch::list(), QStringList{"bin"});
    }
};

ADD_TO_SUITE(VideoTest);

} // namespace cutcell

#include "video_test.moc"
