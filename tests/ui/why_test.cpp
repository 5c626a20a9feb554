#include "tests/support/lab.h"
#include "tests/support/problems.h"
#include "tests/support/sampling.h"
#include "ui/panels/line/parts/line_picture.h"
#include "ui/panels/shared/measures_table.h"

#include <QClipboard>

namespace cutcell {

class WhyTest : public QObject {
    Q_OBJECT

    static constexpr QSize roomy{1760, 1000};

    static QString whyText(Lab& lab) {
        return textOf(lab.drawing("Why")).replace(QChar::Nbsp, ' ');
    }

private slots:
    static void showsTheMatrixAndTheInequalities() {
        Lab lab({}, roomy);
        const QString text = whyText(lab);
        VERIFY_CONTAINS(text, "|k₁|k₁|·|2|−1|·|·|k₂|k₂|·|0.3984|0.002|0.5996|·|");
        VERIFY_CONTAINS(text, "= 0.3984·1 + 0.002002·0 + 0.5996·0 = 0.3984");
        VERIFY_CONTAINS(text,
                        "|I|αh − τ(1−η) ≥ 0|−0.0001|✗|II|τη ≥ 0|0.0398|✓|III|τ(1−η) ≥ 0|0.0002|✓|");
        VERIFY_CONTAINS(text, "0.9975 ≤ η ≤ 1");

        lab.choose("Form", "symbols");
        VERIFY_CONTAINS(whyText(lab), "|τ(1−η)|αh−τ(1−η)|");
        lab.click("Copy LaTeX");
        VERIFY_CONTAINS(
            QGuiApplication::clipboard()->text(),
            "k_1 & 0 & \\tau (1-\\eta ) & \\boxed{\\alpha h-\\tau (1-\\eta )} & 0 & 0 \\\\");
        lab.type("α", "0.45");
        VERIFY_CONTAINS(whyText(lab), "no stabilization is needed");
    }

    static void aRowAndItsCellAreSelectedTogether() {
        Lab lab({}, roomy);
        auto& why = lab.find<FigureView>("Why");
        QTest::mouseClick(
            &why, Qt::LeftButton, {},
            why.toWidget(lab.drawing("Why").cellTargets.at(1).rect.center()).toPoint());
        VERIFY_CONTAINS(textOf(lab.drawing()), "What k−1 depends on");
        QTest::mouseClick(&lab.find<FigureView>(), Qt::LeftButton, {},
                          lab.pointAt(Panel("characteristics"), 1.5, 0.5));
        VERIFY_CONTAINS(whyText(lab), "new u(k+1) =");
    }

    static void draggingAPointOnTheMapChangesTheRun() {
        Lab lab({}, roomy);
        auto& why = lab.find<FigureView>("Why");
        Lab::drag(why, lab.pointAt(Panel("map"), 0.4, 0, "Why"),
                  lab.pointAt(Panel("map"), 0.8, 1.5, "Why"));
        COMPARE_NEAR(lab.plottedSmallCell(0), 1.5, 0.021);
        COMPARE_NEAR(lab.scene().problem.lambda, 0.8, 0.011);
        QCOMPARE(lab.window.document().history().count(), 1);
        const QImage image = why.grab().toImage();
        for (const auto& [kappa, verdict] : {std::pair{0.2, Verdict::Monotone},
                                             {1.2, Verdict::Stable},
                                             {2.8, Verdict::Unstable}}) {
            QCOMPARE(image.pixelColor(lab.pointAt(Panel("map"), 0.1, kappa, "Why")),
                     Theme::light().of(verdict));
        }

        lab.choose("Stabilization", "Ghost");
        VERIFY_CONTAINS(whyText(lab), "|nowhere");
        Lab::drag(why, lab.pointAt(Panel("map"), 1, 0, "Why"),
                  lab.pointAt(Panel("map"), -0.5, 0.5, "Why"));
        COMPARE_NEAR(lab.scene().runs[0].scheme.value("eta2"), 0.5, 0.021);
    }

    static void aSchemeBringsItsSlidersSymbolsConditionsAndMap() {
        Lab lab(sceneWith({"dod"}), roomy);
        lab.choose("Stabilization", "with mass");
        lab.choose("Form", "symbols");
        lab.type("γₐ", "0.5");
        const QString text = whyText(lab);
        VERIFY_CONTAINS(text, "|μ(w+γₘ)|1−μw(1+γₐ)|μ(wγₐ−γₘ)|");
        VERIFY_CONTAINS(text, "|μ(wγₐ − γₘ) ≥ 0|−0.2|✗|"); // 0.4 (0.4995 − 1)/1.000999
        VERIFY_CONTAINS(text, "|unstable|DoD|");
        Lab::drag(lab.find<FigureView>("Why"), lab.pointAt(Panel("map"), 1, 0.5, "Why"),
                  lab.pointAt(Panel("map"), 1.5, 2, "Why"));
        lab.settle();
        COMPARE_NEAR(lab.scene().runs[0].scheme.value("gamma-m"), 1.5, 0.021);
        QVERIFY(lab.window.solver().picture().value_or(Picture()).frame->runs[0].verdict ==
                Verdict::Monotone);
    }

    static void aSlowVerdictFollowsItsPicture() {
        Scene scene = sceneWith({"dod:degree=3:kappa=0.2", "dod"});
        scene.problem = onLine({.lambda = 0.9, .cells = 100}); // far past the limit of degree 3
        PictureSolver solver;
        const auto first = solver.solveFrame(scene, {}, true);
        QVERIFY(!first->runs[0].verdict && first->runs[1].verdict == Verdict::Monotone);
        Figure figure;
        QImage image(1280, 720, QImage::Format_RGB32);
        figure.paint(image, image.size(), {scene, first});
        VERIFY_CONTAINS(textOf(figure.drawing()), "|pending…|");
        first->runs[0].deferredWork();
        QVERIFY(solver.solveFrame(scene, {}, true)->runs[0].verdict == Verdict::Unstable);

        Lab lab(scene, roomy);
        VERIFY_CONTAINS(textOf(lab.drawing()), "unstable|");
    }

    static void theWorkedSumIsRightAfterAJumpToACheckpoint() {
        Scene scene = sceneWith({"dod:kappa=2"}, 20);
        PictureSolver solver;
        solver.solveFrame(scene);
        scene.step = 16;
        const Picture picture = solver.solve(scene);
        const State before = solved(scene.problem, scene.runs[0].scheme, 15);
        QCOMPARE(selectedDetails(picture).earlierAverages.at(offset::cut), before(5, 0));
        QCOMPARE(selectedDetails(picture).earlierAverages.at(offset::left), before(4, 0));
    }

    static void theMapHoldsOnlyTheRunsThatItIsTrueFor() {
        Lab lab(sceneWith({"dod:degree=2", "dod:theta=0.3", "dod:kappa=2:theta=0.3"}), roomy);
        const auto points =
            marksOf(lab.drawing("Why"), Panel("map"), Drawing::Mark::Kind::MapPoint);
        QCOMPARE(points.size(), 2U);
        QCOMPARE(points[0].run, 1);
    }

    static void showMeExposesTheWeightOrSaysWhyNot() {
        Scene scene = sceneWith({"dod", "ghost"}, 9);
        scene.problem.initial = "sine";
        Lab lab(scene, roomy);
        lab.click("Show me");
        VERIFY_CONTAINS(textOf(lab.drawing()), "overshoot to 1.40");
        lab.press(Qt::Key_N);
        lab.settle();
        lab.click("Show me");
        VERIFY_CONTAINS(lab.window.findChild<QLabel*>("notice")->text(), "is monotone");
        lab.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(lab.scene() == scene);
    }

    static void upwindHasConditionsWithoutEta() {
        Lab lab(sceneWith({"none"}), {1600, 1000});
        // αh − τ = 0.0001 − 0.04, and (1 − α)h − τ = 0.0999 − 0.04.
        VERIFY_CONTAINS(whyText(lab), "|αh − τ ≥ 0|−0.0399|✗|k₂|(1−α)h − τ ≥ 0|0.0599|✓|");
    }

    static void theSpectrumTheHistoryAndTheConvergence() {
        Scene scene = sceneWith({"dod:kappa=0", "none"});
        scene.runs[0].label = "=1+1, \"frozen\"";
        Lab lab(scene, roomy);
        lab.click("Spectrum");
        VERIFY_CONTAINS(whyText(lab), "|of k₁: −399|Spectral radius 399: unstable.");
        lab.click("History");
        VERIFY_CONTAINS(whyText(lab), "|greatest|1|400|variation|2.801|800|");
        VERIFY_CONTAINS(measuresAsCsv(lab.window.solver().picture().value_or(Picture())),
                        "1,\"'=1+1, \"\"frozen\"\"\",dod:kappa=0,1,0.04,0,1,0,2.8008");
        lab.choose("Initial data", "Sine");
        lab.choose("Stabilization", "h-box");
        lab.click("Convergence");
        VERIFY_CONTAINS(whyText(lab), "|order|0.9");
        lab.press(Qt::Key_W);
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, lab.find<FigureView>("Why"));
    }

    static void aHigherDegreeOffersItsStableLambda() {
        Lab lab(sceneWith({"dod"}), roomy);
        lab.click("More");
        lab.choose("degree", "1");
        VERIFY_CONTAINS(whyText(lab), "Weights are for degree 0");
        lab.click("Use this λ");
        COMPARE_NEAR(lab.scene().problem.lambda, 1.0 / 3, 0.001);
        lab.choose("limiter", "mc");
        lab.settle();
        VERIFY_CONTAINS(lab.window.findChild<QLabel*>("explanation")->text(),
                        "that of the unlimited scheme");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, lab.find<Slider>("θ"));
    }
};

ADD_TO_SUITE(WhyTest);

} // namespace cutcell

#include "why_test.moc"
