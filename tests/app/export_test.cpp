#include "tests/support/folders.h"
#include "tests/support/program.h"
#include "tests/support/scenes.h"
#include "ui/files/files.h"

namespace cutcell {

class ExportTest : public QObject {
    Q_OBJECT

    static int alarmPixels(const QString& path) {
        const QImage image(path);
        return countPixels(image, Theme::light().alarm, image.rect());
    }

    /// The rows in which the u axis has its ticks and numbers.
    static QImage leftMargin(const QString& path) { return QImage(path).copy(0, 40, 44, 320); }

private slots:
    static void aRunThatFailsIsNamedAndTheOthersAreExported() {
        const Scratch scratch;
        Scratch::write(
            "a.json",
            R"({"cells":64,"steps":2,"runs":[{"kappa":-1,"theta":1,"hidden":true},"dod"]})");
        for (const QString options :
             {"a.png", "a.csv", "a.html", "frames", "a.pdf --handout --paper a4"}) {
            const Outcome outcome = runProgram("export a.json --out " + options);
            QCOMPARE(outcome.status, 0);
            QCOMPARE(outcome.err.count("run 1 (dod:kappa=-1:theta=1) failed"), 1);
            QVERIFY(QFileInfo::exists(options.section(' ', 0, 0)));
        }
        Scratch::write("b.json",
                       R"({"slides": [{"cells": 64, "runs": ["dod:kappa=-1:theta=1", "dod"]},
            {"cells": 64, "alpha": 0.1, "lambda": 0.9, "runs": ["ghost:kappa=-0.5:theta=1"]}]})");
        QCOMPARE(runProgram("export b.json --handout --out b.pdf").err.count("failed"), 2);
        const Outcome alone =
            runProgram("export --cells 64 --scheme dod:kappa=-1:theta=1 --out b.png");
        QCOMPARE(alone.status, 2);
        QVERIFY(!QFileInfo::exists("b.png"));
    }

    static void aRangeInMatlabsOrderWarns() {
        const Scratch scratch;
        VERIFY_CONTAINS(runProgram("export --size 640x360 --frames 0:5:25 --out a").err,
                        "FIRST:LAST:STRIDE; for MATLAB's range, write 0:25:5");
        VERIFY_CONTAINS(runProgram("export --size 640x360 --sweep kappa=0:0.1:2 --out b").err,
                        "write kappa=0:2:21");
        for (const QString range : {"--sweep lambda=0.1:0.2:1", "--sweep kappa=1:1:2",
                                    "--sweep kappa=0:0.1:2.5", "--frames 10:5:25"}) {
            QVERIFY(runProgram("export --size 640x360 --force --out b " + range)
                        .err.contains(QRegularExpression("FROM:TO:COUNT|FIRST:LAST:STRIDE")));
        }
        QVERIFY(exportsSmall("--frames 0:10:5 --out c") &&
                exportsSmall("--sweep kappa=0:1:3 --out d"));
    }

    static void theColoursOfAPdfAreLossless() {
        const Scratch scratch;
        for (const QString options : {"--panels spacetime", "--model ramp --cells 300"}) {
            QVERIFY(exportsSmall("--force --step 1 --out a.pdf " + options));
            const QString images = runTool("pdfimages", {"-list", "a.pdf"}).out;
            QVERIFY2(images.contains(" rgb ") && !images.contains("jpeg"), qPrintable(images));
        }
    }

    static void framesAreGaplessOpaqueAndRepeatable() {
        const Scratch scratch;
        QVERIFY(exportsSmall("--frames 1:9:4 --out \"-é frames/a b\""));
        QCOMPARE(Scratch::list("-é frames/a b"),
                 (QStringList{"frame_00000.png", "frame_00001.png", "frame_00002.png"}));
        const QImage last("-é frames/a b/frame_00002.png");
        QCOMPARE(last.size(), QSize(640, 360));
        QVERIFY(!last.hasAlphaChannel());
        QCOMPARE(last.pixelColor(0, 0), Qt::white);
        QVERIFY(exportsSmall("--frames 8:9 --out again"));
        QVERIFY(bytesOf("again/frame_00001.png") == bytesOf("-é frames/a b/frame_00002.png"));
        QVERIFY(exportsSmall("--out all"));
        QCOMPARE(Scratch::list("all").size(), 26);
    }

    static void sizesLookAlike() {
        const Scratch scratch;
        QVERIFY(exportsSmall("--size 1280x720 --out small.png") &&
                exportsSmall("--size 3840x2160 --out large.png"));
        const QImage small = QImage("small.png").scaled(160, 90, {}, Qt::SmoothTransformation);
        const QImage large = QImage("large.png").scaled(160, 90, {}, Qt::SmoothTransformation);
        for (int i = 0; i < 160 * 90; ++i) {
            QVERIFY(std::abs(qGray(small.pixel(i % 160, i / 160)) -
                             qGray(large.pixel(i % 160, i / 160))) < 48);
        }
    }

    static void aSweepMovesOneRunUnderStillAxes() {
        const Scratch scratch;
        QVERIFY(exportsSmall("--panels solution --sweep kappa=1:2:2 --out sweep"));
        // The names of the bounds are red in both frames.
        QVERIFY(alarmPixels("sweep/frame_00001.png") > alarmPixels("sweep/frame_00000.png") + 50);
        QVERIFY(leftMargin("sweep/frame_00000.png") == leftMargin("sweep/frame_00001.png"));
        const Scene first = loadContents("sweep/frame_00000.png").scene;
        QCOMPARE(first.runs[3].scheme.text(), "dod:kappa=1");
        QCOMPARE(first.runs[1].scheme.text(), "dod:kappa=0.5");
        QVERIFY(exportsSmall("--lesson verdicts --sweep kappa=0:1.25:2 --out named"));
        VERIFY_CONTAINS(loadContents("named/frame_00001.png").scene.runs[3].label, ": κ = 1.25");
        QVERIFY(exportsSmall("--sweep alpha=0.1:0.001:3 --out alphas"));
        QCOMPARE(loadContents("alphas/frame_00001.png").scene.problem.alpha(), 0.01);
    }

    static void aPngCarriesItsScene() {
        const Scratch scratch;
        Scratch::write(
            "in.json",
            R"({"title": "η  <b>", "notes": "a\n\nb", "runs": [{"label": "ü", "hidden": true}, "ghost"]})");
        QVERIFY(exportsSmall("in.json --lambda 1/3 --step 4 --out out.png"));
        QCOMPARE(runProgram("scene out.png").out,
                 runProgram("scene in.json --lambda 1/3 --step 4").out);
        QCOMPARE(runProgram("scene out.png").json()["title"].toString(), "η  <b>");
    }

    static void pdfHasAVectorPageForEachFrame() {
        const Scratch scratch;
        QVERIFY(exportsSmall("--frames 0:2 --out a.pdf"));
        const QString text = runTool("pdftotext", {"a.pdf", "-"}).out;
        QCOMPARE(text.count('\f'), 3);
        VERIFY_CONTAINS(text, "overshoot to 2");
        QCOMPARE(runTool("pdfimages", {"-list", "a.pdf"}).out.count('\n'), 2); // only its heading
    }

    static void argumentsPathsAndMessagesAreUnicode() {
        const Scratch scratch;
        Scratch::write("1x2", ""); // a shell's pattern would match it
        QCOMPARE(runProgram("scene --initial sin(2*π*x)").json()["initial"].toString(),
                 "sin(2*π*x)");
        QCOMPARE(runProgram("scene --initial 1*2").json()["initial"].toString(), "1*2");
        QVERIFY(exportsSmall("--lambda 0.25 --out \"η 漢😀/κ ü😀.png\""));
        QCOMPARE(Scratch::list("η 漢😀"), QStringList{"κ ü😀.png"});
        QCOMPARE(runProgram("scene \"η 漢😀/κ ü😀.png\"").json()["lambda"].toDouble(), 0.25);
        VERIFY_CONTAINS(runProgram("solve --scheme δοδ").err, "\"δοδ\"");
    }

    static void theMachinesTypefacesChangeNothing() {
        const Scratch scratch;
        Scratch::write("a.json",
                       R"({"title": "**T**", "notes": "*a* **b** `c ≤ d`\n\n$\\sum_j η^2$ ✓"})");
        const QString command = "export a.json --handout --out ";
        QCOMPARE(runProgram(command + "without").err, "");
        QCOMPARE(runProgram(command + "with", {"FONTCONFIG_FILE=/etc/fonts/fonts.conf"}).err, "");
        QVERIFY(!bytesOf("with/frame_00000.png").isEmpty());
        QVERIFY(bytesOf("with/frame_00000.png") == bytesOf("without/frame_00000.png"));
    }

    static void aUsersCharacterWithoutATypefaceIsNamed() {
        const Scratch scratch;
        Scratch::write("a.json", R"({"title": "η 𓀀", "runs": [{"label": "𓀀𓀁"}]})");
        const Outcome outcome = runProgram("export a.json --out a.png");
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.err, "no typeface on this machine has \"𓀀𓀁\"");
        QCOMPARE(runProgram("export a.json --out a.csv").err, "");
    }

    static void csvIsTheTableOfSolve() {
        const Scratch scratch;
        QVERIFY(exportsSmall("--out a.csv"));
        QCOMPARE(bytesOf("a.csv"), runProgram("solve").out);
    }

    static void onlyForceOverwritesAndOnlyFrames() {
        const Scratch scratch;
        for (const char* name : {"f/frame_00007.png", "f/frame_7.png", "f/notes.txt", "a.pdf"}) {
            Scratch::write(name, "mine");
        }
        for (const char* path : {"f", "a.pdf"}) {
            const Outcome refused = runProgram(QString("export --out ") + path);
            QCOMPARE(refused.status, 2);
            VERIFY_CONTAINS(refused.err, "--force");
        }
        QCOMPARE(bytesOf("a.pdf"), "mine");
        QVERIFY(exportsSmall("--frames 0:1 --out f --force"));
        QCOMPARE(Scratch::list("f"),
                 (QStringList{"frame_00000.png", "frame_00001.png", "frame_7.png", "notes.txt"}));
    }

    static void textCopiedFromAPdfKeepsItsSigns() {
        const Scratch scratch;
        Scratch::write("a.json", R"({"title": "Whole", "slides": [{"title": "First",
            "notes": "sin(2*pi*x) ≥ −1, 3x4 -> A+B, α = 10⁻⁶", "view": {"panels": ["matrix"]}}]})");
        QVERIFY(exportsSmall("a.json --handout --out a.pdf"));
        const QString text =
            QString(runTool("pdftotext", {"-layout", "a.pdf", "-"}).out).simplified();
        for (const char* part :
             {"sin(2*pi*x) ≥ −1, 3x4 -> A+B, α = 10⁻⁶", "α = 0.001", "η = 1 − 2α/λ", " 2 −1 ",
              "αh − τ(1−η) ≥ 0 −0.0001", "0.9975 ≤ η ≤ 1"}) {
            VERIFY_CONTAINS(text, part);
        }
        VERIFY_CONTAINS(runTool("pdfinfo", {"a.pdf"}).out.simplified(), "Title: Whole ");
    }

    static void badRequestsAreRefusedAtOnce() {
        const Scratch scratch;
        for (const auto& [options, cause] :
             {std::pair{"--out a.eps", "\".eps\""},
              {"--out a.svg --frames 0:3", "one picture"},
              {"--out a.html --steps 400", "allowed at this size: 400"},
              {"--out a.html --size 3840x2160 --steps 100", "allowed at this size: 100"},
              {"--out a.png --size 85x60pt", "unknown unit"},
              {"--out a.png --size 1x60mm", "10 to 1200"},
              {"--out a.png --size 100x60cm", "11811x7087 pixels"},
              {"--out a.png --dpi 600", "physical --size"},
              {"--out a.png --font-size 9", "physical --size"},
              {"--out a.png --hide axes", "\"axes\""},
              {"--out a.pdf --paper a4", "--handout"},
              {"--out a.pdf --handout --paper a3", "\"a3\""},
              {"--out a.html --handout --paper a4", "as a .pdf"},
              {"", "--out"},
              {"--out a --size 9000x100", "8192"},
              {"--out a --steps 100000", "100000"},
              {"--out a.png --frames 0:3", "one picture"},
              {"--out a --frames 5:2", "5 to 25"},
              {"--out a --sweep beta=1:2:3", "\"beta\""},
              {"--out a --sweep alpha=0:1:3", "1e-12"},
              {"--out a --panels foo", "\"foo\""},
              {"--out a --theme pink", "\"pink\""}}) {
            const Outcome outcome = runProgram(QString("export ") + options);
            VERIFY_CONTAINS(outcome.err, cause);
            QCOMPARE(outcome.status, 2);
        }
        QCOMPARE(Scratch::list(), QStringList());
    }
};

ADD_TO_SUITE(ExportTest);

} // namespace cutcell

#include "export_test.moc"
