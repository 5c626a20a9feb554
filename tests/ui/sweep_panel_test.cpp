#include "tests/support/folders.h"
#include "tests/support/lab.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"
#include "ui/compute/picture_solver.h"
#include "ui/options/scene_file.h"
#include "ui/panels/shared/sweep_parts.h"
#include "ui/widgets/slider.h"
#include "ui/window/background_save.h"

#include <QProgressDialog>

namespace cutcell {
namespace {

Scene withSweep(Scene scene, SweptQuantity quantity = SweptQuantity::SmallCell,
                std::string_view against = "kappa") {
    scene.view.panels = {Panel("sweep")};
    scene.view.set(choice::sweepOf, quantity);
    scene.view.setIndex(choice::sweepAgainst, findName(against, choice::sweepAgainst.words, "key"));
    return scene;
}

Drawing drawingOfSweep(const Scene& scene, const FigureStyle& style = {}) {
    Figure figure;
    QImage image(1280, 720, QImage::Format_RGB32);
    figure.paint(image, image.size(), PictureSolver().solve(scene), style);
    return figure.drawing();
}

/// Where each run's marker stands, in the plot's own values.
std::map<int, QPointF> markersOfSweep(const Drawing& drawing) {
    std::map<int, QPointF> markers;
    for (const Drawing::Mark& mark : marksOf(drawing, "sweep", Drawing::Mark::Kind::MapPoint)) {
        markers[mark.run] = plotOf(drawing, "sweep").valueAt(mark.position);
    }
    return markers;
}

} // namespace

/// The sweep panel, and rules in the window.
class SweepPanelTest : public QObject {
    Q_OBJECT

private slots:
    static void itOpensOnThePapersResult() {
        const Scene scene = withSweep({});
        const Picture picture = PictureSolver().solve(scene);
        const SweepCurve& curve = picture.studies.find<CurveRequest>().result->ofRuns.at(0);
        QCOMPARE(curve.size(), 71U);
        QVERIFY(
            std::ranges::all_of(curve, [](const SweepPoint& point) { return point.y == point.x; }));
        const auto bands = bandsFor(SweepView::of(scene), picture);
        for (const auto& [kappa, verdict] : {std::pair{-0.05, Verdict::Unstable},
                                             {0, Verdict::Monotone},
                                             {1, Verdict::Monotone},
                                             {1.05, Verdict::Stable},
                                             {2, Verdict::Stable},
                                             {2.05, Verdict::Unstable}}) {
            QCOMPARE(verdictAt(kappa, bands), verdict);
        }
        const Drawing drawing = drawingOfSweep(scene);
        VERIFY_CONTAINS(textOf(drawing), "|monotone|can overshoot|unstable|");
        for (int run = 0; run < 4; ++run) {
            QVERIFY(
                QLineF(markersOfSweep(drawing).at(run), {paperKappas.at(run), paperKappas.at(run)})
                    .length() < 1e-9);
        }
    }

    static void onlyRunsThatLieOnTheCurveHaveMarkers() {
        const auto markers = markersOfSweep(drawingOfSweep(
            withSweep(sceneWith({"ghost", "dod:theta=0.5", "dod:eta=-1", "dod:eta=1/(alpha-0.001)",
                                 "dod:lambda-c=0.5", "dod:eta=(1-alpha/lambda)^2"}))));
        QCOMPARE(markers.size(), 2U);
        COMPARE_NEAR(markers.at(4).x(), 0.8, 1e-9);
        COMPARE_NEAR(markers.at(5).x(), 1.9975, 1e-9);

        const auto onRamp = markersOfSweep(
            drawingOfSweep(withSweep(rampWith({"dod:eta=0.95", "dod:eta=max(0,1-alpha/lambda)"}))));
        QCOMPARE(onRamp.size(), 1U);
        COMPARE_NEAR(onRamp.at(1).x(), 1, 1e-9);
    }

    static void theLeastErrorIsFoundBetweenTheRoundValues() {
        Scene scene = withSweep(sceneWith({"dod"}, 12), SweptQuantity::SmallCellError);
        scene.problem =
            onLine({.lambda = 0.36, .cells = 160, .initial = "sine"}); // 2λ/(1 + α) = 0.719
        const QString place =
            textOf(drawingOfSweep(scene)).section("at κ ≈ ", 1).section('|', 0, 0);
        COMPARE_NEAR(numberOnFigure(place), 0.72, 0.01); // the round values are 0.7 and 0.75
    }

    static void bandsAndLeastErrorsAsNarrowAsTheCellAreFound() {
        const Scene ghost = withSweep(sceneWith({"ghost"}, 5), SweptQuantity::L1Error, "eta2");
        const Picture picture = PictureSolver().solve(ghost);
        QCOMPARE(verdictAt(0, bandsFor(SweepView::of(ghost), picture)), Verdict::Stable);
        const auto least =
            picture.studies.find<CurveRequest>().result->least.value_or(LeastError{});
        QVERIFY(least.at.low != 0 && std::abs(least.at.low) < 0.0025); // α/λ

        const Interval axis = SweepView::of(withSweep({}, SweptQuantity::SmallCell, "eta")).axis;
        COMPARE_NEAR(axis.low, 1 - 3 * 0.0025, 1e-15);
        COMPARE_NEAR(axis.high, 1 + 0.5 * 0.0025, 1e-15);
    }

    static void aBlowUpLeavesWithAMarkAndFlattensNothing() {
        Scene scene = withSweep(sceneWith({"dod"}, 400));
        scene.steps = 400;
        const Drawing drawing = drawingOfSweep(scene);
        QVERIFY(plotOf(drawing, "sweep").y.length() < 8);
        QVERIFY(marksOf(drawing, "sweep", Drawing::Mark::Kind::AboveScale).size() +
                    marksOf(drawing, "sweep", Drawing::Mark::Kind::BelowScale).size() ==
                2);
    }

    static void playbackHoldsTheAxisWhileTheCurveMoves() {
        for (const SweptQuantity quantity : {SweptQuantity::SmallCell, SweptQuantity::L1Error}) {
            Scene scene = withSweep({}, quantity);
            const Drawing first = drawingOfSweep(scene, {.isStill = false});
            scene.step = 20;
            const Drawing later = drawingOfSweep(scene, {.isStill = false});
            QVERIFY(plotOf(first, "sweep").y == plotOf(later, "sweep").y);
            QVERIFY(std::abs(markersOfSweep(first).at(2).y() - markersOfSweep(later).at(2).y()) >
                    0.1);
        }
    }

    static void everyKeyWithANumberCanBeSwept() {
        for (const Model* const model : models()) {
            for (const SchemeType* const type : model->schemeTypes) {
                for (const Key& key : type->keys) {
                    Scene scene;
                    switchModel(scene, *model);
                    scene.selectedRun().scheme = Scheme(*type);
                    if (key.isReal()) {
                        scene = withSweep(scene, SweptQuantity::SmallCell,
                                          key.setsEta == EtaRule::Fixed ? "eta" : key.name);
                        QCOMPARE(SweepView::of(scene).sweep.key, key.name);
                        QVERIFY(readContents(writeScene(scene)).scene == scene);
                    }
                }
            }
        }
        QCOMPARE(SweepView::of(withSweep(sceneWith({"merge"}))).sweep.key, "alpha");
    }

    static void theSceneFollowsADragOrAClick() {
        Lab lab(withSweep({}));
        auto& figure = lab.find<FigureView>("Figure");
        Lab::drag(figure, lab.pointAt("sweep", 0.5, 0.5), lab.pointAt("sweep", 1.5, 0));
        COMPARE_NEAR(lab.scene().runs[1].scheme.value("kappa"), 1.5, 0.011);
        QTest::mouseClick(&figure, Qt::LeftButton, {}, lab.pointAt("sweep", 1.02, 2.5));
        QCOMPARE(lab.scene().runs[1].scheme.text(), "dod:kappa=1");
        QTest::mouseClick(&figure, Qt::LeftButton, {}, lab.pointAt("sweep", 0, 0));
        QCOMPARE(lab.scene().view.selectedRun, 0);
        lab.trigger("Undo");
        lab.trigger("Undo");
        QVERIFY(lab.scene().runs == Scene().runs);

        const Drawing& drawing = lab.drawing();
        const Picture picture = PictureSolver().solve(lab.scene());
        QCOMPARE(sweepHoverText({picture, drawing, plotOf(drawing, "sweep").pixel(1.26, 0)}),
                 "κ = 1.25\nValue in k₁:  1.25");
    }

    static void theTabSweepsAParameterAndSavesItsTable() {
        const Scratch scratch;
        Lab lab({}, {1600, 900});
        lab.click("Sweep");
        lab.choose("Against", "λ");
        lab.choose("Swept quantity", "Spectral radius");
        QTest::mouseClick(&lab.find<FigureView>("Why"), Qt::LeftButton, {},
                          lab.pointAt("sweep", 0.8, 0.3, "Why"));
        COMPARE_NEAR(lab.scene().problem.lambda, 0.8, 0.011);

        saveInBackground(
            {.scene = lab.scene(), .path = "table.csv", .sweep = SweepView::of(lab.scene()).sweep},
            lab.window);
        QVERIFY(QTest::qWaitFor([&] { return lab.window.findChild<QProgressDialog*>() == nullptr; },
                                300'000));
        QCOMPARE(bytesOf("table.csv").count('\n'), 1 + 60 * 4);
    }

    static void aTypedRuleFollowsTheSlidersUntilItsOwnMoves() {
        Lab lab(sceneWith({"dod"}), {1600, 900});
        lab.type("η", "(1 - alpha/lambda)^2");
        lab.type("α", "0.1");
        VERIFY_CONTAINS(textOf(lab.drawing()), "|η = (1 − α/λ)²|");
        VERIFY_CONTAINS(textOf(lab.drawing("Why")), "At λ = 0.4 the rule is monotone for α ≥ 0.4.");
        COMPARE_NEAR(lab.plottedSmallCell(0), 1.75, 1e-9);
        auto& slider = lab.find<Slider>("η");
        COMPARE_NEAR(slider.shownValue(), 1.75, 1e-12);
        const Scene withRule = lab.scene();
        QVERIFY(readContents(writeScene(withRule)).scene == withRule);

        Lab::drag(slider, slider.pointOf(1.75).toPoint(), slider.pointOf(0.5).toPoint());
        QCOMPARE(lab.scene().runs[0].scheme.text(), "dod:kappa=0.5");
        lab.trigger("Undo");
        QCOMPARE(lab.find<Field>("η").text(), "(1 - alpha/lambda)^2");
        lab.click("Ramp");
        QCOMPARE(lab.scene().runs[0].scheme.text(), "dod:eta=(1 - alpha/lambda)^2");
    }

    static void aRuleThatFailsSaysSoInItsRowAlone() {
        for (Scene scene : {sceneWith({"dod", "dod:kappa=1/alpha", "dod:eta=ln(-alpha)"}),
                            rampWith({"dod", "dod:kappa=1/alpha", "dod:eta=ln(-alpha)"})}) {
            for (const Panel panel : panelsOf(*scene.model)) {
                scene.view.panels = {panel};
                const Drawing drawing = drawingOfSweep(scene);
                QCOMPARE(valuesInTable(drawing), "1.00 none none");
                VERIFY_CONTAINS(textOf(drawing), "|✗ out of range|");
                VERIFY_CONTAINS(textOf(drawing), "|✗ not finite|");
            }
        }
    }
};

ADD_TO_SUITE(SweepPanelTest);

} // namespace cutcell

#include "sweep_panel_test.moc"
