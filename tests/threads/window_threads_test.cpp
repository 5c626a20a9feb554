#include "tests/support/folders.h"
#include "tests/support/lab.h"
#include "tests/support/problems.h"
#include "ui/export/dialog/dialog.h"
#include "ui/panels/panel.h"

namespace cutcell {

/// Keeps every thread that the program starts busy beside the GUI's, for ThreadSanitizer to watch.
class WindowThreadsTest : public QObject {
    Q_OBJECT

    static Scene withAllPanels(Scene scene) {
        scene.view.panels = panelsOf(*scene.model);
        return scene;
    }

    /// It never waits for the solver, so requests overtake each other.
    static void dragAndPlay(Lab& lab) {
        lab.trigger("Play or pause");
        for (int move = 0; move < 12; ++move) {
            lab.window.document().edit(
                "", [=](Scene& scene) { scene.problem.lambda = 0.1 + 0.01 * move; });
            QTest::qWait(15 * (move % 4));
        }
        lab.trigger("Play or pause");
        lab.settle();
        QVERIFY(lab.window.solver().picture().value_or(Picture()).scene == lab.scene());
    }

private slots:
    static void framesAndStudiesFollowTheControls() {
        for (const Scene& scene :
             {sceneWith({"dod", "ghost"}), rampWith({"merge", "dod:kappa=2"})}) {
            Lab lab(withAllPanels(scene));
            dragAndPlay(lab);
        }
    }

    static void deferredVerdictsFollowTheirFrames() {
        Scene scene = sceneWith({"dod:degree=1", "dod"});
        scene.problem = onLine({.cells = 36, .initial = "sin(2*pi*x)"});
        Lab lab(scene, {1000, 700});
        dragAndPlay(lab);
        QVERIFY(
            lab.window.solver().picture().value_or(Picture()).frame->runs[0].verdict.has_value());
    }

    static void exportsRunBesideTheWindow() {
        const Scratch scratch;
        Lab lab({}, {1000, 700});
        lab.trigger("Export…"); // its preview has a thread too
        lab.trigger("Loop");
        lab.trigger("Play or pause");
        // No video: once a thread has started a process, ThreadSanitizer no longer sees its locks.
        for (const char* path : {"frames", "a.pdf", "a.html", "a.csv"}) {
            ExportPlan plan{.scene = Scene(), .path = path, .steps = StepRange{0, 7}};
            plan.size.pixels = {640, 360};
            ExportJob job(plan);
            QSignalSpy ended(&job, &ExportJob::ended);
            if (job.hold()) {
                QTest::qWait(50);
                job.release();
            }
            QTRY_COMPARE_WITH_TIMEOUT(ended.size(), 1, 300'000);
            QVERIFY2(ended[0][0].toBool(), qPrintable(ended[0][1].toString()));
        }
    }

    static void anExportEndsWithItsJob() {
        const Scratch scratch;
        for (const int milliseconds : {0, 40, 300}) {
            ExportJob job({.scene = Scene(), .path = "frames", .steps = StepRange{0, 25}});
            QVERIFY(job.hold());
            QTest::qWait(milliseconds);
        }
        QCOMPARE(Scratch::list(), QStringList());
    }

    static void cleanupTestCase() { QSettings().clear(); }
};

ADD_TO_SUITE(WindowThreadsTest);

} // namespace cutcell

#include "window_threads_test.moc"
