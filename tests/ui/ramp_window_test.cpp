#include "solver/ramp/mesh/mesh.h"
#include "tests/support/lab.h"
#include "tests/support/problems.h"
#include "ui/compute/control_studies.h"

namespace cutcell {

class RampWindowTest : public QObject {
    Q_OBJECT

    static QStringList itemsOf(const QComboBox& box) {
        QStringList items;
        for (int item = 0; item < box.count(); ++item) {
            items << box.itemText(item);
        }
        return items;
    }

private slots:
    static void theSwitchSaysWhatItLeavesOutAndCanBeUndone() {
        const Scene line = sceneWith({"ghost", "dod:kappa=2"});
        Lab lab(line);
        lab.click("Ramp");
        VERIFY_CONTAINS(textOf(lab.drawing()), "γ = 30°");
        VERIFY_CONTAINS(textOf(lab.drawing()), "|in T|2.00|");
        const QLabel& notice = *lab.window.findChild<QLabel*>("left out");
        QVERIFY(notice.isVisible());
        VERIFY_CONTAINS(notice.text(), "ghost");
        lab.trigger("Undo");
        QVERIFY(lab.scene() == line);
        QVERIFY(!notice.isVisible() && lab.find<QAbstractButton>("Line").isChecked());
        VERIFY_CONTAINS(textOf(lab.drawing()), "|in k₁|");
    }

    static void aComputedNumberShowsFewDigitsAndKeepsAll() {
        Scene dragged = rampWith({"dod"});
        ramp::model().findParameter("ramp-start")->set(dragged.problem, 0.237);
        const double alpha = dragged.smallCell().alpha;
        Lab lab(dragged);
        lab.click("Line");
        QCOMPARE(lab.find<Field>("α").text(), QString::number(alpha, 'g', 4));
        QTest::keyClick(&lab.find<Field>("α"), Qt::Key_Return);
        QCOMPARE(lab.scene().problem.alpha(), alpha);
        lab.type("η", "0.4/0.401");
        VERIFY_CONTAINS(textOf(lab.drawing()), "|η ≈ 0.9975062|");
        QCOMPARE(lab.scene().selectedRun().scheme.value("eta"), 0.4 / 0.401);
    }

    /// The offer of a smaller κ must not depend on how the same ramp was placed.
    static void aDraggedRampHasOnlyTheAlphaOfItsTriangle() {
        Scene byAlpha = rampWith({"dod:degree=1:kappa=1.2"});
        byAlpha.problem = onRamp({.alpha = 0.01, .angle = 45});
        Scene dragged = byAlpha;
        ramp::model()
            .findParameter("ramp-start")
            ->set(dragged.problem, (5 - 3 + std::sqrt(0.02)) / 10);
        QVERIFY(!dragged.problem.value("alpha") && dragged == Scene(dragged));
        COMPARE_NEAR(dragged.smallCell().alpha, 0.01, 1e-12);
        for (const Scene& scene : {byAlpha, dragged}) {
            const StableChoices choices = StabilityRequest::of(scene).study({});
            QCOMPARE(choices.withKappa.value_or(StableChoices::WithKappa()).kappa, 0.5);
        }
    }

    static void whyGivesTheRelayRule() {
        Scene scene = rampWith({"dod:kappa=1.95"});
        scene.problem = onRamp({.alpha = 0.03, .cells = 40, .angle = 45});
        Lab lab(scene, {1800, 1000});
        const QString why = textOf(lab.drawing("Why"));
        VERIFY_CONTAINS(why, "|1 − relay gain ≥ 0|−1.181|✗|");
        VERIFY_CONTAINS(why, "swings by 2.181: the swing grows");
        QCOMPARE(lab.drawing("Why").textsCutShort, QStringList());
    }

    static void theRelayRuleFitsTheLeastRoomInPrint() {
        Figure figure;
        QImage image(800, 1000, QImage::Format_RGB32);
        for (const char* scheme : {"dod:kappa=2", "dod:eta=0.3", "none", "merge", "dod:degree=1"}) {
            Scene scene = rampWith({scheme});
            scene.view.panels = {Panel("matrix")};
            FigureStyle style;
            style.fixedSize = needsOf(scene, style, 380).least;
            figure.paint(image, 2 * *style.fixedSize, PictureSolver().solve(scene), style);
            QCOMPARE(figure.drawing().textsCutShort, QStringList());
        }
    }

    static void whatDoesNotApplyIsNotOffered() {
        Lab lab({}, {1800, 1000});
        QVERIFY(!refusal<std::runtime_error>([&] { lab.find<Slider>("γ"); }).isEmpty());
        lab.click("Spectrum");
        lab.click("Ramp");
        VERIFY_CONTAINS(textOf(lab.drawing("Why")), "Weights of L, T and P");
        QCOMPARE(itemsOf(lab.find<QComboBox>("Stabilization")).size(), 4);
        lab.click("More");
        QCOMPARE(itemsOf(lab.find<QComboBox>("degree")), QStringList({"0", "1"}));
        for (const char* button : {"Draw", "True scale", "Slow", "Spectrum", "Show me"}) {
            QVERIFY2(
                !refusal<std::runtime_error>([&] { lab.find<QAbstractButton>(button); }).isEmpty(),
                button);
        }
        const Scene before = lab.scene();
        for (const Qt::Key key : {Qt::Key_S, Qt::Key_T, Qt::Key_D, Qt::Key_M, Qt::Key_P, Qt::Key_6,
                                  Qt::Key_9, Qt::Key_X}) {
            lab.press(key);
        }
        QVERIFY(lab.scene() == before);
        lab.press(Qt::Key_A);
        QVERIFY(!lab.scene().view.panels.contains(Panel("along")));
    }

    static void theSlidersWorkOnTheTriangle() {
        Lab lab(rampWith({"none"}));
        lab.type("α", "0.01");
        lab.type("γ", "45");
        COMPARE_NEAR(
            marksOf(lab.drawing(), Panel("closeup"), Drawing::Mark::Kind::SmallCell).at(0).value,
            0.4 * std::sqrt(1 / 0.01), 1e-12);
        lab.choose("Stabilization", "Domain");
        QCOMPARE(lab.find<Field>("η").text(), "0.75"); // 1 − 1/ν
    }

    static void afterADragTNeedsHelpAndLiesAheadOfTheBox() {
        for (const double to : {0.53, 0.56, 0.58, 0.62, 0.66, 0.7}) {
            Lab lab(rampWith({"dod:kappa=0", "dod:kappa=2"}, 3));
            Lab::drag(lab.find<FigureView>("Figure"), lab.pointAt("solution", 0.5, 0.05),
                      lab.pointAt("solution", to, 0.05));
            const ramp::Mesh mesh(lab.scene().problem);
            const ramp::Cell triangle = mesh.smallCell().value_or(ramp::Cell());
            QVERIFY(mesh.courantOf(triangle, 0.4) > 1);
            QVERIFY(triangle.i >= 5 ||
                    std::ranges::none_of(mesh.triangles(), [&](ramp::Cell other) {
                        return other.i >= 5 && mesh.courantOf(other, 0.4) > 1;
                    }));
        }
    }

    static void anyTriangleCanBeTAndTheRampStays() {
        Scene scene = rampWith({"dod"});
        const double start = ramp::Mesh(scene.problem).start();
        scene.model->findParameter("triangle-at")->set(scene.problem, 0.3);
        COMPARE_NEAR(ramp::Mesh(scene.problem).start(), start, 1e-12);
        QVERIFY(ramp::Mesh(scene.problem).smallCell() == (ramp::Cell{3, 0}));
        scene.model->findParameter("alpha")->set(scene.problem, 0.001);
        QVERIFY(scene == rampWith({"dod"}));
    }

    static void draggingMovesAndTiltsTheRamp() {
        Lab lab(rampWith({"dod"}), {1600, 900});
        auto& figure = lab.find<FigureView>("Figure");
        const Panel field("solution");
        Lab::drag(figure, lab.pointAt(field, 0.5, 0.1), lab.pointAt(field, 0.6, 0.1));
        const double start = lab.scene().problem.value("ramp-start").value_or(0);
        COMPARE_NEAR(start, 0.1595 + 0.1, 0.004);
        QCOMPARE(lab.scene().problem.cut.at("angle"), 30.0);
        const double reach = 0.95 - start;
        Lab::drag(figure, lab.pointAt(field, 0.95, reach * std::tan(M_PI / 9)),
                  lab.pointAt(field, 0.95, reach * std::tan(M_PI / 6)));
        COMPARE_NEAR(lab.scene().problem.cut.at("angle"), 40.0, 0.4);
        QCOMPARE(lab.scene().problem.value("ramp-start"), start);
        lab.type("α", "1e-5");
        QVERIFY(!lab.scene().problem.value("ramp-start"));
        for (int edit = 0; edit < 3; ++edit) {
            lab.trigger("Undo");
        }
        QVERIFY(lab.scene() == rampWith({"dod"}));
    }

    static void aClickSelectsAnyCellAndARingItsTriangle() {
        Lab lab(rampWith({"dod"}), {1600, 900});
        auto& figure = lab.find<FigureView>("Figure");
        lab.trigger("Characteristics");
        QTest::mouseClick(&figure, Qt::LeftButton, {}, lab.pointAt(Panel("solution"), 0.35, 0.65));
        VERIFY_CONTAINS(textOf(lab.drawing()), "Where (4, 7) comes from");
        VERIFY_CONTAINS(textOf(lab.drawing()), "|SW|0.0693|missed|"); // λ² cos γ sin γ
        const QPoint besideTriangle = lab.pointAt(Panel("solution"), 0.495, 0.205);
        QTest::mouseClick(&figure, Qt::LeftButton, {}, besideTriangle);
        VERIFY_CONTAINS(textOf(lab.drawing()), "Where T comes from");
        const auto& picture = lab.window.solver().picture();
        QVERIFY(picture);
        const Picture shown = picture.value_or(Picture());
        VERIFY_CONTAINS(
            panelType(shown.scene, Panel("solution"))
                .hoverText({shown, figure.drawing(), besideTriangle / figure.toWidget({1, 1}).x()}),
            "T: cell 10, triangle, fraction 0.001, ν = 11.77\nκ = 1:  1");
    }

    static void theWheelZoomsASquareAndADragPansIt() {
        Lab lab(rampWith({"dod"}), {1600, 900});
        auto& figure = lab.find<FigureView>("Figure");
        const Panel field("solution");
        const QPoint at = lab.pointAt(field, 0.5, 0.75);
        QWheelEvent wheel(at, figure.mapToGlobal(at), {}, {0, 360}, {}, {}, Qt::NoScrollPhase,
                          false);
        QCoreApplication::sendEvent(&figure, &wheel);
        COMPARE_NEAR(plotOf(lab.drawing(), field).x.low, 0.5 * (1 - 0.512), 0.003);
        COMPARE_NEAR(plotOf(lab.drawing(), field).y.low, 0.75 * (1 - 0.512), 0.003);
        COMPARE_NEAR(plotOf(lab.drawing(), field).y.length(), 0.512, 1e-12);
        Lab::drag(figure, lab.pointAt(field, 0.4, 0.6), lab.pointAt(field, 0.5, 0.8));
        COMPARE_NEAR(plotOf(lab.drawing(), field).x.low, 0.144, 0.005);
        COMPARE_NEAR(plotOf(lab.drawing(), field).y.low, 0.166, 0.005);
        lab.trigger("Reset zoom");
        QVERIFY(lab.scene() == rampWith({"dod"}));
    }
};

ADD_TO_SUITE(RampWindowTest);

} // namespace cutcell

#include "ramp_window_test.moc"
