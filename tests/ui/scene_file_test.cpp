#include "solver/line/schemes/line_scheme.h"
#include "tests/support/folders.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"
#include "ui/files/files.h"
#include "ui/files/staging.h"
#include "ui/options/scene_file.h"

namespace cutcell {

class SceneFileTest : public QObject {
    Q_OBJECT

private slots:
    static void everyKeyMayBeLeftOut() {
        QVERIFY(readContents("{}") == Contents());
        QVERIFY(readContents(writeScene({})) == Contents());
        VERIFY_CONTAINS(writeScene({}), "\"steps\": \"period\"");
    }

    static void formatOneOpensWhole() {
        Scene expected;
        expected.title = "Every key of format 1";
        expected.notes =
            "This file is never edited: whatever opened it once must open it **for good**.";
        expected.problem = onLine({.alpha = 0.02,
                                   .lambda = 0.3,
                                   .beta = 2,
                                   .cells = 12,
                                   .cutAt = 0.25,
                                   .initial = "x*(1-x)",
                                   .drawn = DrawnData{{{0, 0.5}, {0.25, -1}, {0.75, 2}}, 1.5}});
        expected.steps = 30;
        expected.step = 7;
        expected.runs = {
            {line::lineScheme("dod:kappa=2:theta=0.5"), "my run", 5, true},
            {line::lineScheme("dod:eta=0.9"), {}, 0},
            {line::lineScheme("dod:lambda-c=0.6:degree=1:time=ssprk3:limiter=mc"), {}, 1},
            {line::lineScheme("ghost:eta1=0.25:eta2=-0.5"), {}, 2},
            {line::lineScheme("state-redistribution:weights=original:premerge=1"), {}, 3},
            {line::lineScheme("h-box"), {}, 4}};
        expected.view = {.panels = {Panel("solution"), Panel("closeup"), Panel("characteristics"),
                                    Panel("matrix"), Panel("map"), Panel("spectrum"),
                                    Panel("history"), Panel("convergence")},
                         .layout = Layout::Grid,
                         .selectedRun = 1,
                         .selectedCell = line::offset::left,
                         .xZoom = Interval{0.1, 0.6},
                         .uZoom = Interval{-2, 3},
                         .slowMotion = 0.25,
                         .playsOnClick = true};
        expected.view.set(choice::trueScale, true);
        expected.view.set(choice::continuation, true);
        expected.view.set(choice::matrix, MatrixForm::Symbols);
        expected.view.set(choice::history, HistoryQuantity::Variation);
        expected.view.set(choice::norm, ErrorNorm::Linf);
        QVERIFY(loadContents(TEST_DATA "/format-1.cutcell").scene == expected);
        QVERIFY(readContents(writeScene(expected)).scene == expected);
    }

    static void filesAsPeopleSaveThemGiveTheSameScene() {
        const QString clean =
            "{\n\"title\": \"Größe – 5 €\",\n\"alpha\": 0.25,\n\"initial\": \"sine\",\n"
            "\"runs\": [{\"scheme\": \"dod\", \"kappa\": 0.5}]\n}";
        const Contents expected = readContents(clean.toUtf8());
        QCOMPARE(expected.scene.title, "Größe – 5 €");
        QCOMPARE(expected.scene.problem.alpha(), 0.25);

        QList<QByteArray> variants{
            QString(clean).replace("\n", "\r\n").toUtf8(),
            clean.toUtf8()
                .replace("ö", "\xF6")
                .replace("ß", "\xDF")
                .replace("–", "\x96")
                .replace("€", "\x80"),
            R"({"TITLE": "Größe – 5 €", "Alpha": "0,25", "initial": "SINE", "Runs": [{"Scheme": "DoD", "KAPPA": "1/2"}]})"};
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE,
                                    QStringConverter::Utf16BE, QStringConverter::Utf32LE}) {
            variants << QStringEncoder(encoding).encode(clean)
                     << QStringEncoder(encoding, QStringConverter::Flag::WriteBom).encode(clean);
        }
        for (const QByteArray& variant : variants) {
            QVERIFY2(readContents(variant) == expected, variant.toHex());
        }
    }

    static void mistakesAreNamedAndPlaced() {
        const std::vector<std::pair<QByteArray, QString>> cases{
            {"{\n  \"title\": \"η\" \"alpha\": 1\n}", "line 2, column 16"},
            {R"({"lamda": 1})", R"(unknown key "lamda"; the nearest is "lambda")"},
            {R"({"format": 2, "novel": 1})", "newer"},
            {R"({"alpha": 0.1, "ALPHA": 0.2})", "twice"},
            {"{\"slides\": [{}, {}],\n\"slides\": [{}]}",
             R"(line 2: the key "slides" is given twice)"},
            {R"({"runs": [{"kappa": 1, "k\u0061ppa": 2}]})", "twice"},
            {R"({"notes": "$\alpha\beta$" "step": 1})", "line 1, column 27"},
            {R"({"runs": [{}, {"kappa": 99}]})", "runs: item 2: kappa: \"99\" is out of range"},
            {R"({"runs": []})", "1 to 6"},
            {R"({"view": {"selected-run": 5}})", "1 to 4"},
            {R"({"view": {"x-range": [0.5, 0.5]}})", "x-range"},
            {R"({"cells": [10]})", "not a list"},
            {"[]", "expected an object"},
            {"{\n\"title\": \"\xD1\xF5\xE5\xEC\xE0\"}", "line 2: the text is neither"},
            {"{\"title\": \"é \xEB\"}", "save the file as UTF-8"},
            {" ", "empty"},
            {"{\"slides\": [" + QByteArray("{},").repeated(500) + "{}]}", "1 to 500"}};
        for (const auto& bad : cases) {
            VERIFY_CONTAINS(refusal([&] { readContents(bad.first); }), bad.second);
        }
    }

    static void singleBackslashesBetweenDollarsAreKept() {
        const auto notesOf = [](const QString& written) {
            return readContents(QString(R"({"notes": "%1"})").arg(written).toUtf8()).scene.notes;
        };
        for (const char* same :
             {R"($\alpha$ and $\beta$)", R"($\nu \ne \frac{\tau}{\rho}\,\upsilon$)",
              R"($$\nabla\text{a}$$)", R"($\nu$)", R"(C:\data)"}) {
            QCOMPARE(notesOf(same), same);
        }
        QCOMPARE(notesOf(R"($\beta$\nu is new)"), "$\\beta$\nu is new");
        QCOMPARE(notesOf(R"(a\n\n$$\nu = \beta$$)"), "a\n\n$$\\nu = \\beta$$");
        QCOMPARE(notesOf(R"($5\nu or $6)"), "$5\nu or $6");
        QCOMPARE(notesOf(R"($$\nu_t = \beta\n$$)"), "$$\nu_t = \\beta\n$$");
        QCOMPARE(notesOf(R"($\\beta +\nu$)"), "$\\beta +\nu$");
    }

    static void savedTextComesBackWhateverItLooksLike() {
        Scene scene;
        for (const char* notes : {"$a\nu$", "$$\nu_t\n$$", "$\tau\beta\frac$ \\nu", "$\\nu$"}) {
            scene.notes = notes;
            QCOMPARE(readContents(writeScene(scene)).scene.notes, notes);
        }
        scene.notes = "$a\nu$"; // version 1.0 wrote this new line as \n
        QCOMPARE(readContents(writeScene(scene).replace("\\u000a", "\\n")).scene.notes, "$a\nu$");
    }

    static void aSetOfFilesArrivesWholeOrNotAtAll() {
        const Scratch scratch;
        for (const char* name : {"a", "c", "old"}) {
            Scratch::write(name, name);
        }
        {
            Staging staging;
            Scratch::write(staging.stage("a"), "new");
            Scratch::write(staging.stage("b"), "new");
            std::ignore = staging.stage("c"); // never written, so it cannot be moved
            Scratch::write(staging.stage("d"), "new");
            staging.stageRemoval("old");
            VERIFY_CONTAINS(refusal<std::runtime_error>([&] { staging.commit(); }),
                            "cannot write \"c\"");
        }
        QCOMPARE(Scratch::list(), (QStringList{"a", "c", "old"}));
        QCOMPARE(bytesOf("a") + bytesOf("c") + bytesOf("old"), "acold");
    }

    static void aLectureComesBackWhole() {
        const Scratch scratch;
        Contents contents{.lecture = {"Ünï \"quoted\"", {Scene(), Scene()}}};
        contents.lecture.slides[1].notes = "two  spaces\n\n\\ and\ta tab";
        contents.lecture.slides[1].problem.lambda = 1.0 / 3;
        saveContents("-a lecture.cutcell", contents);
        QVERIFY(loadContents("-a lecture.cutcell") == contents);
        QCOMPARE(Scratch::list(), QStringList{"-a lecture.cutcell"});
    }

    static void badFilesAreRefusedByName() {
        const Scratch scratch;
        Scratch::write("huge", QByteArray(largestSceneFile + 1, ' '));
        Scratch::write("cut.png", "\x89PNG\r\n");
        QImage(4, 4, QImage::Format_Mono).copy(-9, -9, 4, 4).save("foreign.png");
        for (const auto& bad : {std::pair{"huge", "16 MB"},
                                {"cut.png", "damaged"},
                                {"foreign.png", "no scene"},
                                {"gone", "gone: cannot open"},
                                {".", "folder"}}) {
            VERIFY_CONTAINS(refusal([&] { loadContents(bad.first); }), bad.second);
        }
    }
};

ADD_TO_SUITE(SceneFileTest);

} // namespace cutcell

#include "scene_file_test.moc"
