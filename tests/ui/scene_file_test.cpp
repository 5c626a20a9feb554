#include "tests/support/folders.h"
#include "tests/support/suite.h"
#include "ui/files/files.h"
#include "ui/scene/scene_format.h"

namespace cutcell {

class SceneFileTest : public QObject {
    Q_OBJECT

private slots:
    static void everyKeyMayBeLeftOut() {
        QVERIFY(readContents("{}") == Contents());
        QVERIFY(readContents(writeScene({})) == Contents());
        VERIFY_CONTAINS(writeScene({}), "\"steps\": \"period\"");
    }

    static void filesAsPeopleSaveThemGiveTheSameScene() {
        const QString clean =
            "{\n\"title\": \"Größe – 5 €\",\n\"alpha\": 0.25,\n\"initial\": \"sine\",\n"
            "\"runs\": [{\"scheme\": \"dod\", \"kappa\": 0.5}]\n}";
        const Contents expected = readContents(clean.toUtf8());
        QCOMPARE(expected.scene.title, "Größe – 5 €");
        QCOMPARE(expected.scene.problem.alpha, 0.25);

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
            {R"({"runs": [{}, {"kappa": 99}]})", "runs: item 2: kappa: \"99\" is out of range"},
            {R"({"runs": []})", "1 to 6"},
            {R"({"view": {"selected-run": 5}})", "1 to 4"},
            {R"({"view": {"x-range": [0.5, 0.5]}})", "x-range"},
            {R"({"cells": [10]})", "not a list"},
            {"[]", "expected an object"},
            {" ", "empty"},
            {"{\"slides\": [" + QByteArray("{},").repeated(500) + "{}]}", "1 to 500"}};
        for (const auto& bad : cases) {
            VERIFY_CONTAINS(refusal([&] { readContents(bad.first); }), bad.second);
        }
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
