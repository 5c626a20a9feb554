#include "tests/support/folders.h"
#include "tests/support/program.h"

namespace cutcell {

/// Links, signals, pipes and displays, which Windows has in another form or not at all.
class CommandsPosixTest : public QObject {
    Q_OBJECT

private slots:
    static void thePathThatIsCheckedIsThePathThatIsWritten() {
        const Scratch scratch;
        Scratch::write("deep/inner/other", "");
        QVERIFY(QFile::link("deep/inner", "shortcut"));
        for (const QString name :
             {"a.png", "a.pdf", "a.svg", "a.html", "a.gif", "a.csv", "f/frame_00000.png"}) {
            const QString out = name.section('/', 0, 0);
            Scratch::write(name, "mine");
            QCOMPARE(runProgram("export --step 1 --out nope/../" + out).status, 2);
            QVERIFY(exportsSmall("--step 1 --out shortcut/../" + out)); // that is deep/, not here
            QVERIFY(bytesOf("deep/" + name).size() > 100);
            QCOMPARE(runProgram("export --step 1 --out shortcut/../" + out).status, 2);
            QCOMPARE(bytesOf(name), "mine");
        }
        QVERIFY(!QFile::exists("nope"));
    }

    static void everyTypeIsWrittenThroughALink() {
        for (const QString name : {"a.png", "a.pdf", "a.svg", "a.html", "a.mp4", "a.gif", "a.csv",
                                   "f/frame_00000.png"}) {
            const Scratch scratch;
            Scratch::write("f/keep", "");
            Scratch::write("store/real", "mine");
            const auto restricted = QFile::ReadOwner | QFile::WriteOwner;
            QFile::setPermissions("store/real", restricted);
            QVERIFY(QFile::link(QDir().absoluteFilePath("store/real"), name));
            QVERIFY(exportsSmall("--step 1 --force --out " + name.section('/', 0, 0)));
            QVERIFY2(QFileInfo(name).isSymLink() && bytesOf("store/real").size() > 100,
                     qPrintable(name));
            QVERIFY(!QFile::permissions("store/real").testFlag(QFile::ReadOther));
            QCOMPARE(Scratch::list("store"), QStringList{"real"});
        }
    }

    static void aFullDiskLeavesTheOldFile() {
        for (const QString name :
             {"a.png", "a.pdf", "a.svg", "a.html", "a.mp4", "a.gif", "a.csv"}) {
            const Scratch scratch;
            Scratch::write(name, "mine");
            const Outcome outcome = runTool(
                "sh",
                {"-c",
                 R"(trap '' XFSZ; ulimit -f 2; exec "$0" export --cells 99 --step 1 --force --out "$1")",
                 PROGRAM, name});
            QVERIFY2(outcome.status == 1, qPrintable(name));
            VERIFY_CONTAINS(outcome.err, "cannot write \"" + name);
            QCOMPARE(bytesOf(name), "mine");
            QCOMPARE(Scratch::list(), QStringList{name});
        }
    }

    static void otherFailuresSayWhyAndLeaveNothing() {
        const Scratch scratch;
        Scratch::write("file", "");
        const std::vector<std::pair<Outcome, QString>> cases{
            {runProgram("export --out file/frames"), "Not a directory"},
            {runTool("timeout", {"--preserve-status", "-s", "INT", "2", PROGRAM, "export",
                                 "--steps", "99999", "--out", "new"}),
             "cancelled"}};
        for (const auto& [outcome, cause] : cases) {
            VERIFY_CONTAINS(outcome.err, cause);
            QCOMPARE(outcome.status, 1);
        }
        QCOMPARE(Scratch::list(), QStringList{"file"});
    }

    static void thePlainCLocaleDrawsNoRemark() {
        const Scratch scratch;
        QCOMPARE(runProgram("export --size 640x360 --out η.png", {"LC_ALL=C"}).err, "");
        QCOMPARE(Scratch::list(), QStringList{"η.png"});
    }

    static void theWindowSaysWhenThereIsNoDisplay() {
        const Outcome outcome = runProgram("");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.err, "no display");
    }

    static void aClosedPipeEndsQuietlyAndAFullDiskDoesNot() {
        const Outcome piped = runTool(
            "sh", {"-c", "trap '' PIPE; \"$0\" solve --cells 1000 --every 1 | head -1", PROGRAM});
        QCOMPARE(piped.err, "");
        QVERIFY(piped.out.startsWith("run,"));
        const Outcome full = runTool("sh", {"-c", "\"$0\" solve > /dev/full", PROGRAM});
        QCOMPARE(full.status, 1);
        VERIFY_CONTAINS(full.err, "No space left");
    }
};

ADD_TO_SUITE(CommandsPosixTest);

} // namespace cutcell

#include "commands_posix_test.moc"
