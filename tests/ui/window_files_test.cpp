#include "tests/support/folders.h"
#include "tests/support/lab.h"
#include "tests/support/problems.h"
#include "ui/document/lessons.h"
#include "ui/files/files.h"
#include "ui/options/command_line.h"

#include <QClipboard>
#include <QMimeData>

namespace cutcell {

class WindowFilesTest : public QObject {
    Q_OBJECT

private slots:
    static void init() {
        QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation))
            .removeRecursively();
    }

    static void aDroppedFileOpensAndSavesBack() {
        const Scratch scratch;
        Scratch::write("a.json", R"({"runs": ["dod:kappa=0.25"]})");
        Lab lab;
        QMimeData mime;
        mime.setUrls({QUrl::fromLocalFile(QDir().absoluteFilePath("a.json"))});
        QDragEnterEvent enter({400, 300}, Qt::CopyAction, &mime, {}, {});
        QDropEvent drop({400, 300}, Qt::CopyAction, &mime, {}, {});
        QCoreApplication::sendEvent(&lab.window, &enter);
        QCoreApplication::sendEvent(&lab.window, &drop);
        QTRY_COMPARE(lab.scene().runs.size(), 1U);
        COMPARE_NEAR(lab.plottedSmallCell(0), 0.25, 1e-9);
        VERIFY_CONTAINS(QSettings().value("recent-files").toStringList().value(0), "a.json");

        lab.type("λ", "0.3");
        QVERIFY(lab.window.isWindowModified());
        lab.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(loadContents("a.json").scene.problem.lambda, 0.3);
        QVERIFY(!lab.window.isWindowModified());
    }

    static void aWhatIfIsSavedOnlyIfItIsKept() {
        const Scratch scratch;
        Scratch::write("a.cutcell", R"({"slides": [{}, {}]})");
        Lab lab;
        lab.window.files().open("a.cutcell");
        lab.present();
        lab.type("λ", "0.3");
        QVERIFY(!lab.window.isWindowModified());
        lab.trigger("Save");
        QCOMPARE(loadContents("a.cutcell").lecture.slides.at(0).problem.lambda, 0.4);
        lab.press(Qt::Key_U, Qt::ControlModifier);
        QVERIFY(lab.window.isWindowModified());
        lab.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(loadContents("a.cutcell").lecture.slides.at(0).problem.lambda, 0.3);
    }

    static void aLaterEditDoesNotMakeWorkOfAWhatIfOrOfPlaying() {
        const Scratch scratch;
        Scratch::write("a.cutcell", R"({"slides": [{"step": 0, "view": {"play": true}}, {}]})");
        Lab lab;
        lab.window.files().open("a.cutcell");
        Presentation& presentation = lab.present();
        lab.type("λ", "0.8");
        lab.trigger("Next slide");
        lab.trigger("Next slide"); // played to its end
        presentation.hide();
        lab.type("α", "0.2");
        lab.trigger("Next slide");
        lab.trigger("Save");
        const Scene saved = loadContents("a.cutcell").scene;
        QVERIFY(saved.problem == onLine({.alpha = 0.2}) && saved.step == 0 &&
                saved.view.playsOnClick);
    }

    static void whatIsStillBeingTypedIsSaved() {
        const Scratch scratch;
        Scratch::write("a.cutcell", "{}");
        Lab lab;
        lab.window.files().open("a.cutcell");
        auto& field = lab.find<Field>("λ");
        field.setFocus();
        field.selectAll();
        QTest::keyClicks(&field, "0.3");
        lab.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(loadContents("a.cutcell").scene.problem.lambda, 0.3);
    }

    static void aFileThatChangedOrWentIsAskedAbout() {
        const Scratch scratch;
        Scratch::write("a.cutcell", "{}");
        Lab lab;
        lab.window.files().open("a.cutcell");
        Scratch::write("a.cutcell", R"({"title": "from elsewhere"})");
        lab.answerNext(QMessageBox::Cancel);
        lab.trigger("Save");
        QCOMPARE(loadContents("a.cutcell").scene.title, "from elsewhere");
        QFile::remove("a.cutcell");
        lab.answerNext(QMessageBox::Cancel);
        QVERIFY(!lab.window.close());
    }

    static void aSavedCopyOfALessonIsOnesOwn() {
        const Scratch scratch;
        saveContents("mine.cutcell", lessonNamed("ghost").opened());
        Lab lab;
        lab.choose("Lesson", "ghost");
        lab.trigger("Next slide");
        QVERIFY(!lab.window.isWindowModified());
        lab.window.files().open("mine.cutcell");
        lab.type("λ", "0.3");
        lab.trigger("Next slide");
        QVERIFY(lab.window.isWindowModified());
        lab.trigger("Undo");
        lab.trigger("Undo");
        QVERIFY(!lab.window.isWindowModified());
    }

    static void workIsNotDroppedUnasked() {
        const Scratch scratch;
        Scratch::write("bad.json", R"({"alpha": 0.2, "lambda": 7})");
        Lab lab;
        lab.type("α", "0.1");
        lab.answerNext(QMessageBox::Ok);
        lab.window.files().open("bad.json");
        QTRY_VERIFY(lab.asked.contains("lambda"));
        lab.answerNext(QMessageBox::Cancel);
        QVERIFY(!lab.window.close());
        QCOMPARE(lab.scene().problem.alpha(), 0.1);
        lab.answerNext(QMessageBox::Discard);
        lab.trigger("New");
        QVERIFY(lab.scene() == Scene());
    }

    static void theLastWindowComesBackOnRequest() {
        const Scene scene = sceneWith({"ghost"}, 7);
        QVERIFY(Lab(scene).window.close());
        Lab lab;
        lab.trigger("Bring back");
        QVERIFY(lab.scene() == scene);
    }

    static void unsavedWorkIsOfferedAfterACrash() {
        const QDir data(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation));
        {
            Lab crashing; // it goes without being closed
            crashing.type("N ", "17");
            QTRY_COMPARE(data.entryList({"unsaved-*.cutcell"}).size(), 1);
            Lab beside; // the work of a window that is alive is not offered
            beside.answerNext(QMessageBox::Cancel);
            beside.window.session().offerRecovery();
            QCOMPARE(beside.asked, "");
        }
        const QString copy = data.filePath(data.entryList({"unsaved-*.cutcell"}).front());
        Scratch::write(copy + ".lock", "4242\ncutcell-lab\nanother-host\n");
        Lab lab;
        lab.answerNext(QMessageBox::Open);
        lab.window.session().offerRecovery();
        QCOMPARE(lab.scene().problem.cells, 17);
        lab.answerNext(QMessageBox::Discard);
        QVERIFY(lab.window.close());
        VERIFY_CONTAINS(lab.asked, "not saved");
        QCOMPARE(data.entryList({"unsaved-*.cutcell"}).size(), 0);
    }

    static void theClipboardGetsThePictureOrTheCommand() {
        Scene scene = sceneWith({"dod:kappa=2"});
        scene.problem.initial = "x<0.5 ? 1 : 0";
        Lab lab(scene);
        lab.trigger("Copy image");
        QCOMPARE(QGuiApplication::clipboard()->image().size(), QSize(1920, 1080));
        lab.trigger("Copy as command");
        QCOMPARE(QGuiApplication::clipboard()->text(), "cutcell-lab --initial " +
                                                           shellWord("x<0.5 ? 1 : 0") +
                                                           " --step 1 --scheme dod:kappa=2");
    }
};

ADD_TO_SUITE(WindowFilesTest);

} // namespace cutcell

#include "window_files_test.moc"
