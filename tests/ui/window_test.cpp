#include "tests/support/lab.h"
#include "tests/support/problems.h"
#include "ui/controls/run_list.h"
#include "ui/options/scene_file.h"

#include <QCheckBox>
#include <QProgressBar>

namespace cutcell {

class WindowTest : public QObject {
    Q_OBJECT

    using Kind = Drawing::Mark::Kind;

private slots:
    static void opensPausedOnThePapersExperiment() {
        Lab lab;
        QVERIFY(!lab.window.playback().isPlaying());
        QCOMPARE(lab.window.size(), QSize(1280, 720));
        for (const auto& [run, value] : {std::pair{0, 0.0}, {1, 0.5}, {2, 1.0}, {3, 2.0}}) {
            COMPARE_NEAR(lab.plottedSmallCell(run), value, 1e-9);
        }
        const auto marks = marksOf(lab.drawing(), Panel("solution"), Kind::Overshoot);
        QCOMPARE(marks.size(), 1U);
        VERIFY_CONTAINS(textOf(lab.drawing()), "|▲ overshoot to 2.00|");
        auto& figure = lab.find<FigureView>();
        QCOMPARE(figure.grab().toImage().pixelColor(figure.toWidget(marks[0].position).toPoint()),
                 Theme::light().runs[3]);
    }

    static void everySliderChangesThePictureWhileItIsHeld() {
        Scene start = sceneWith({"dod:kappa=1.5"});
        start.problem = onLine({.alpha = 0.01, .initial = "impulse"});
        Lab lab(start, {1600, 1000});
        lab.click("More");
        for (const char* name : {"α", "λ", "N ", "β", "x ", "η"}) {
            lab.settle();
            auto& slider = lab.find<Slider>(name);
            const Scene before = lab.scene();
            const QPoint handle = slider.pointOf(slider.shownValue()).toPoint();
            QTest::mousePress(&slider, Qt::LeftButton, {}, handle);
            Lab::moveHeld(slider, handle + QPoint(25, 0));
            QVERIFY2(lab.scene() != before, name);

            // One step takes the impulse in k−1 to 1 − λ there, κ in k₁, and the rest in k₂.
            const Problem& problem = lab.scene().problem;
            const double alpha = problem.alpha();
            const double lambda = problem.lambda;
            const double cells = problem.cells;
            const double kappa = lab.scene().runs[0].scheme.value("kappa");
            const double face = std::floor(problem.cut.at("cut-at") * cells) / cells;
            COMPARE_NEAR(lab.plottedSmallCell(0), kappa, 1e-9);
            const QImage image = lab.find<FigureView>().grab().toImage();

            for (const auto& [cell, value] :
                 {std::pair{-0.5, 1 - lambda}, {0.6, (lambda - kappa * alpha) / (1 - alpha)}}) {
                const QPoint point = lab.pointAt(Panel("solution"), face + cell / cells, value);
                // The point is rounded, so the line's middle is in its pixel or in the one above.
                QVERIFY(countPixels(image, Theme::light().runs[0], {point - QPoint(0, 1), point}) >
                        0);
            }
            const QString time = textOf(lab.drawing()).section("|t = ", 1).section('|', 0, 0);
            COMPARE_NEAR(numberOnFigure(time) * problem.beta * cells / lambda, 1.0, 5e-3);
            QTest::mouseRelease(&slider, Qt::LeftButton);
        }
        QCOMPARE(lab.window.document().history().count(), 6);
    }

    static void aClickInSpaceAndTimeGoesThereAndIsSaved() {
        Lab lab;
        lab.press(Qt::Key_X);
        lab.settle();
        QTest::mouseClick(&lab.find<FigureView>(), Qt::LeftButton, {},
                          lab.pointAt(Panel("spacetime"), 0.75, 0.4));
        QCOMPARE(lab.scene().step, 10);
        COMPARE_NEAR(lab.scene().view.point.value_or(0), 0.75, 0.01);
        VERIFY_CONTAINS(textOf(lab.drawing()), "|true domain|numerical domain|");
        QVERIFY(readContents(writeScene(lab.scene())).scene == lab.scene());
    }

    static void theEtaSliderSnapsAndOneDragIsOneUndo() {
        Lab lab;
        auto& slider = lab.find<Slider>("η");
        Lab::drag(slider, slider.pointOf(2).toPoint(),
                  slider.pointOf(0.5).toPoint() + QPoint(3, 0));
        COMPARE_NEAR(lab.plottedSmallCell(3), 0.5, 1e-9);
        QVERIFY(marksOf(lab.drawing(), Panel("solution"), Kind::Overshoot).empty());
        VERIFY_CONTAINS(lab.window.findChild<QLabel*>("explanation")->text(), "50 %");
        lab.press(Qt::Key_Z, Qt::ControlModifier);
        COMPARE_NEAR(lab.plottedSmallCell(3), 2.0, 1e-9);
        lab.press(Qt::Key_Y, Qt::ControlModifier);
        COMPARE_NEAR(lab.plottedSmallCell(3), 0.5, 1e-9);
        QTest::mouseDClick(&slider, Qt::LeftButton);
        COMPARE_NEAR(lab.plottedSmallCell(3), 1.0, 1e-9);
    }

    static void theSentenceBlamesTheRightCell() {
        Scene onTheEdge = sceneWith({"dod:kappa=1.2"});
        onTheEdge.problem = onLine({.alpha = 0.07, .lambda = 0.93}); // in doubles, 0.93 > 1 − 0.07
        Lab lab(onTheEdge);
        VERIFY_CONTAINS(lab.window.findChild<QLabel*>("explanation")->text(), "1 − κ = −0.2");
        lab.type("λ", "1.2");
        lab.settle();
        VERIFY_CONTAINS(lab.window.findChild<QLabel*>("explanation")->text(), "too long for k₂");
    }

    static void theTrackIsColouredByVerdict() {
        const auto bands = *Lab().window.solver().controlStudies().find<TrackRequest>().result;
        const std::vector verdicts{Verdict::Unstable, Verdict::Monotone, Verdict::Stable,
                                   Verdict::Unstable};
        QCOMPARE(bands.size(), verdicts.size());
        for (int i = 0; i < 3; ++i) {
            QCOMPARE(bands[i].verdict, verdicts[i]);
            COMPARE_NEAR(bands[i].to, static_cast<double>(i), 0.01);
        }
    }

    static void thePlainScaleHoldsEta() {
        Lab lab;
        lab.click("More");
        QTest::mouseClick(&lab.find<QCheckBox>(), Qt::LeftButton, {}, {8, 10});
        lab.type("α", "0,002");
        COMPARE_NEAR(lab.plottedSmallCell(3), 1.0, 1e-9); // κ = (1 − 0.995)·0.4/0.002
        auto& slider = lab.find<Slider>("η");
        QTest::mouseClick(&slider, Qt::LeftButton, {}, {1, 8});
        QCOMPARE(marksOf(lab.drawing(), Panel("closeup"), Kind::AboveScale).at(0).value, 200.0);
    }

    static void aFieldRefusesInPlaceAndKeepsTheValue() {
        Lab lab;
        lab.type("λ", "1/3");
        for (const char* bad : {"-1", "nan", "<b>x</b>"}) {
            lab.type("λ", bad);
            VERIFY_CONTAINS(lab.find<ErrorLabel>().text(), bad);
            QVERIFY(lab.scene().problem.lambda == 1.0 / 3);
        }
        lab.choose("Initial data", "Formula");
        lab.type("Formula", "2*x");
        lab.type("Formula", "1/x");
        lab.choose("Initial data", "Formula"); // with the refused text still in the field
        QCOMPARE(lab.scene().problem.initial, "2*x");
    }

    static void keysPlayAndStep() {
        Lab lab;
        auto& lambda = lab.find<Slider>("λ");
        lambda.setFocus(Qt::MouseFocusReason);
        lab.press(Qt::Key_Right);
        COMPARE_NEAR(lab.plottedSmallCell(1), 0.75, 1e-9);
        lab.press(Qt::Key_Home);
        VERIFY_CONTAINS(textOf(lab.drawing()), "|step 0|");

        lab.find<Field>("λ").setFocus();
        lab.press(Qt::Key_Tab);
        lab.press(Qt::Key_Right);
        QCOMPARE(lab.scene().problem.lambda, 0.41);
        QCOMPARE(lab.scene().step, 0);

        lab.find<QComboBox>("Speed").setCurrentText("16×");
        lab.press(Qt::Key_Space);
        QVERIFY(lab.window.playback().isPlaying());
        QTRY_VERIFY_WITH_TIMEOUT(!lab.window.playback().isPlaying(), 60'000);
        QCOMPARE(lab.scene().step, 25);
        lab.press(Qt::Key_L);
        lab.press(Qt::Key_Left);
        lab.press(Qt::Key_Space);
        QTRY_VERIFY_WITH_TIMEOUT(lab.scene().step < 20, 60'000);
    }

    static void theTimelineScrubsAndKnowsTheOvershoots() {
        Lab lab;
        // With u_{k−1} = 1, κ = 2 takes k₁ through 0, 2, 0, 2.
        const std::vector<bool> ticks =
            *lab.window.solver().controlStudies().find<TimelineRequest>().result;
        QCOMPARE(std::vector(ticks.begin(), ticks.begin() + 4),
                 (std::vector{false, true, false, true}));
        auto& timeline = lab.find<Slider>("Timeline");
        Lab::drag(timeline, timeline.pointOf(1).toPoint(), timeline.pointOf(10).toPoint());
        VERIFY_CONTAINS(textOf(lab.drawing()), "|step 10|t = 0.40|");
    }

    static void runsAreAddedHiddenRenamedAndRemoved() {
        Lab lab;
        lab.click("Duplicate");
        lab.click("Add");
        QVERIFY(!lab.find<QAbstractButton>("Add").isEnabled());
        lab.choose("Stabilization", "Ghost");
        COMPARE_NEAR(marksOf(lab.drawing(), Panel("closeup"), Kind::Overshoot).back().value, 1.399,
                     1e-12);
        lab.press(Qt::Key_F2);
        QTest::keyClicks(QApplication::focusWidget(), "<i>mine</i> 0");
        lab.press(Qt::Key_Return);
        QTRY_VERIFY(textOf(lab.drawing()).contains("|<i>mine</i> 0|"));
        lab.press(Qt::Key_H, Qt::ControlModifier);
        QVERIFY(std::isnan(lab.plottedSmallCell(5)));

        auto& list = lab.find<RunList>();
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualItemRect(list.item(0)).center());
        lab.click("Remove");
        COMPARE_NEAR(lab.plottedSmallCell(0), 0.5, 1e-9);
        QCOMPARE(lab.scene().runs[0].style, 1);
    }

    static void theFigureSelectsZoomsAndPans() {
        Lab lab;
        auto& figure = lab.find<FigureView>();
        QTest::mouseClick(&figure, Qt::LeftButton, {}, lab.pointAt(Panel("closeup"), 0.15, 0.2));
        VERIFY_CONTAINS(textOf(lab.drawing()), "What k₁ depends on");

        const QPoint middle = lab.pointAt(Panel("solution"), 0.5, 1);
        QWheelEvent wheel(middle, figure.mapToGlobal(middle), {}, {0, 360}, {}, {},
                          Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&figure, &wheel);
        COMPARE_NEAR(plotOf(lab.drawing(), Panel("solution")).x.low, 0.244, 0.002);
        Lab::drag(figure, lab.pointAt(Panel("solution"), 0.6, 1),
                  lab.pointAt(Panel("solution"), 0.7, 1));
        COMPARE_NEAR(plotOf(lab.drawing(), Panel("solution")).x.low, 0.144, 0.003);
        QTest::mouseDClick(&figure, Qt::LeftButton, {}, middle);
        QVERIFY(plotOf(lab.drawing(), Panel("solution")).x == Interval());

        lab.press(Qt::Key_G);
        QCOMPARE(std::ranges::count(lab.drawing().plots, Panel("solution"), &PlotArea::panel), 4);
    }

    static void endlessWorkShowsProgressYieldsAndCloses() {
        Lab lab;
        const auto startEndlessWork = [&] {
            lab.window.document().edit(
                "", [](Scene& scene) { scene.problem.cells = scene.step = 1'000'000; });
        };
        startEndlessWork();
        QTRY_VERIFY(lab.find<FigureView>().findChild<QProgressBar*>()->isVisible());
        lab.press(Qt::Key_Z, Qt::ControlModifier);
        COMPARE_NEAR(lab.plottedSmallCell(3), 2.0, 1e-9);
        startEndlessWork();
        QTRY_VERIFY(lab.find<FigureView>().findChild<QProgressBar*>()->isVisible());
        QVERIFY(lab.window.solver().isFramePending()); // the window goes with hours of work left
    }
};

ADD_TO_SUITE(WindowTest);

} // namespace cutcell

#include "window_test.moc"
