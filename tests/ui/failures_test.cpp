#include "tests/support/folders.h"
#include "tests/support/lab.h"
#include "ui/export/dialog/dialog.h"
#include "ui/panels/panel.h"

namespace cutcell {

/// One thing goes wrong, and the rest goes on.
class FailuresTest : public QObject {
    Q_OBJECT

    /// With θκ = −1 the implicit step of the first run is singular.
    static Scene sceneWithFailingRun() {
        Scene scene = sceneWith({"dod:kappa=-1:theta=1", "dod"});
        scene.problem.cells = 64;
        return scene;
    }

    static std::pair<bool, QString> outcomeOf(const ExportPlan& plan) {
        const ExportJob job(plan);
        QSignalSpy ended(&job, &ExportJob::ended);
        return ended.wait(300'000) ? std::pair(ended[0][0].toBool(), ended[0][1].toString())
                                   : std::pair(false, QString("it never ended"));
    }

    /// Exports over an old frame, and asks to close the dialog. The answer comes only when the
    /// export has had all the time that it needs.
    static void closeDuringExport(Lab& lab, QMessageBox::StandardButton answer) {
        lab.trigger("Export…");
        lab.click("For Slides");
        lab.choose("Format", "PNG");
        lab.choose("Export", "range");
        lab.find<QLineEdit>("Destination").setText("frames/");
        lab.answerNext(QMessageBox::Yes);
        lab.find<QPushButton>("Export").click();
        auto& dialog = lab.find<ExportDialog>();
        QVERIFY(dialog.isExporting());
        QTimer::singleShot(0, [&] {
            QVERIFY(QTest::qWaitFor(
                [&] { return lab.find<QProgressBar>("Progress").value() == 100; }, 300'000));
            QTest::qWait(300);
            lab.answerNext(answer);
        });
        dialog.reject();
        VERIFY_CONTAINS(lab.asked, "write nothing");
        QTRY_VERIFY_WITH_TIMEOUT(!dialog.isExporting(), 300'000);
    }

private slots:
    static void theOtherRunsAreDrawnInEveryPanel() {
        Figure figure;
        PictureSolver solver;
        QImage image(1280, 720, QImage::Format_RGB32);
        for (const Panel panel : panelsOf(line::model())) {
            for (int variant = 0; variant < 16; ++variant) {
                Scene scene = sceneWithFailingRun();
                scene.view.panels = {panel};
                scene.view.selectedRun = variant % 2;
                scene.view.layout = static_cast<Layout>(variant / 2 % 2);
                scene.view.slowMotion = variant / 4 % 2 == 0 ? std::nullopt : std::optional(0.5);
                scene.runs[1].hidden = variant >= 8;
                const Picture picture = solver.solve(scene);
                QVERIFY(figure.paint(image, image.size(), picture));
                const bool isListed = !scene.view.slowMotion || scene.view.selectedRun == 0;
                QCOMPARE(textOf(figure.drawing()).contains("|✗ singular step|"), isListed);
                QCOMPARE(collision(figure.drawing(), QSizeF(image.size()) / figure.scale()), "");
            }
        }
    }

    static void theWindowNamesTheFailureAndShowsTheRest() {
        Scene scene = sceneWithFailingRun();
        scene.view.selectedRun = 0;
        Lab lab(scene, {1920, 1080});
        QCOMPARE(lab.window.solver().error(), "");
        COMPARE_NEAR(lab.plottedSmallCell(1), 1.0, 1e-9);
        QVERIFY(std::isnan(lab.plottedSmallCell(0)));
        const auto& list = lab.find<QListWidget>("Runs");
        QCOMPARE(list.item(0)->data(Qt::AccessibleDescriptionRole), "✗ singular step");
        QCOMPARE(list.item(1)->data(Qt::AccessibleDescriptionRole), "✓ monotone");
        VERIFY_CONTAINS(lab.window.findChild<QLabel*>("explanation")->text(), "singular");
        VERIFY_CONTAINS(textOf(lab.drawing("Why")), "This run fails");
        lab.trigger("Show me");
        VERIFY_CONTAINS(lab.window.findChild<QLabel*>("notice")->text(), "This run fails");
        lab.trigger("Copy the matrix");
        lab.type("κ", "0.5");
        COMPARE_NEAR(lab.plottedSmallCell(0), 1.0 / 3, 1e-9); // κ/(1 + κ), with u = 1 upstream
    }

    static void aThrowWhileDrawingFailsTheExportAlone() {
        const Scratch scratch;
        Scene undrawable;
        undrawable.runs[0].style = mostRuns; // the theme has no such colour
        for (const char* path : {"a.png", "a.pdf", "a.svg", "a.html", "frames"}) {
            const auto [hasSucceeded, message] = outcomeOf({.scene = undrawable, .path = path});
            QVERIFY(!hasSucceeded);
            VERIFY_CONTAINS(message, "The export failed");
            QCOMPARE(Scratch::list(), QStringList());
        }
    }

    static void aFigureRecoversFromAThrow() {
        Scene undrawable;
        undrawable.runs[3].style = mostRuns;
        Figure figure;
        QImage image(640, 480, QImage::Format_RGB32);
        QImage expected = image.copy();
        QVERIFY(!refusal<std::out_of_range>([&] {
                     figure.paint(image, image.size(), PictureSolver().solve(undrawable));
                 }).isEmpty());
        QVERIFY(figure.paint(image, image.size(), PictureSolver().solve({})));
        Figure().paint(expected, expected.size(), PictureSolver().solve({}));
        QCOMPARE(image, expected);
    }

    static void nothingIsPutInPlaceBehindTheQuestion() {
        const Scratch scratch;
        Scratch::write("frames/frame_00000.png", "old");
        Scene scene;
        scene.steps = 2;
        Lab lab(scene, {1000, 700});
        closeDuringExport(lab, QMessageBox::Yes);
        QCOMPARE(Scratch::list("frames"), QStringList{"frame_00000.png"});
        QCOMPARE(bytesOf("frames/frame_00000.png"), "old");
        closeDuringExport(lab, QMessageBox::No);
        QCOMPARE(Scratch::list("frames").size(), 3);
        QVERIFY(bytesOf("frames/frame_00000.png").startsWith("\x89PNG"));
    }

    static void cleanupTestCase() { QSettings().clear(); }
};

ADD_TO_SUITE(FailuresTest);

} // namespace cutcell

#include "failures_test.moc"
