#include "tests/support/problems.h"
#include "tests/support/scenes.h"
#include "tests/support/suite.h"
#include "ui/document/document.h"
#include "ui/options/command_line.h"
#include "ui/options/scene_file.h"

namespace cutcell {

/// A scene in either model, and on its way from one to the other.
class ModelsTest : public QObject {
    Q_OBJECT

private slots:
    static void aSwitchKeepsWhatApplies() {
        Scene scene =
            sceneWith({"ghost", "dod:kappa=0.3:theta=1", "none:degree=1", "dod:degree=3"}, 7);
        scene.problem = onLine({.alpha = 0.02,
                                .lambda = 0.3,
                                .beta = 2,
                                .cells = 5000,
                                .cutAt = 0.1,
                                .initial = "sin(3x)"});
        scene.view.panels = {Panel("closeup"), Panel("flow"), Panel("history")};
        scene.view.set(choice::history, HistoryQuantity::MassDrift);
        scene.view.selectedRun = 2;
        scene.view.slowMotion = 0.5;
        QCOMPARE(switchModel(scene, ramp::model()),
                 (std::vector<std::string>{"ghost", "theta=1", "degree=3"}));
        QVERIFY(
            scene.problem ==
            (onRamp(
                {.alpha = 0.02, .lambda = 0.3, .beta = 2, .cells = 1024, .initial = "sin(3x)"})));
        QVERIFY(scene.schemes() ==
                (std::vector{scene.parseScheme("dod:kappa=0.3"), scene.parseScheme("none:degree=1"),
                             scene.parseScheme("dod")}));
        QCOMPARE(scene.selectedRun().style, 2);
        QCOMPARE(scene.step, 7);
        QVERIFY(scene.view.panels == (Panels{Panel("closeup"), Panel("history")}));
        QVERIFY(readContents(writeScene(scene)).scene == scene);
    }

    static void thereAndBackIsThePapersExperiment() {
        Scene scene;
        QVERIFY(switchModel(scene, ramp::model()).empty());
        QVERIFY(switchModel(scene, line::model()).empty());
        QVERIFY(scene == Scene());
    }

    static void theLineTakesTheSizeOfTheTriangleOnShow() {
        Scene scene = rampWith({"dod"});
        scene.problem =
            onRamp({.initial = "x*y", .angle = 45, .rampStart = 0.21}); // a = 0.1, so α = a²/2
        QCOMPARE(switchModel(scene, line::model()),
                 std::vector<std::string>{"the formula \"x*y\""});
        COMPARE_NEAR(scene.problem.alpha(), 0.005, 1e-15);
        QCOMPARE(scene.problem.initial, "box");
    }

    static void aRampSurvivesItsFile() {
        const Scene scene =
            readContents(
                R"({"Model": "Ramp", "angle": "22,5", "ramp-start": "1/3", "initial": "x+y",
        "view": {"selected-cell": [3, 7], "x-range": [0.2, 0.4], "y-range": [0, 0.2]}})")
                .scene;
        QVERIFY(scene.problem == (onRamp({.initial = "x+y", .angle = 22.5, .rampStart = 1.0 / 3})));
        QVERIFY(scene.view.pickedCell == std::pair(2, 6));
        QVERIFY(readContents(writeScene(scene)).scene == scene);
        QVERIFY(commandLineOf(scene).startsWith("cutcell-lab --model ramp --angle 22.5 "
                                                "--ramp-start 0.3333333333333333 --initial x+y "));
    }

    static void aFileOfTheLineHasNoKeyOfTheRamp() {
        QVERIFY(!QString(writeScene({})).contains(QRegularExpression("model|angle|ramp|y-range")));
    }

    static void aFileIsRefusedForWhatDoesNotApply() {
        for (const auto& [members, name] :
             std::initializer_list<std::pair<QByteArray, const char*>>{
                 {R"("angle": 20)", "angle"},
                 {R"("view": {"y-range": [0, 0.5]})", "y-range"},
                 {R"("model": "ramp", "cut-at": 0.5)", "cut-at"},
                 {R"("model": "ramp", "drawn": {})", "drawn"},
                 {R"("model": "ramp", "runs": [{"scheme": "h-box"}])", "h-box"},
                 {R"("model": "ramp", "runs": [{"limiter": "mc"}])", "limiter"},
                 {R"("model": "ramp", "view": {"panels": ["flow"]})", "flow"},
                 {R"("model": "ramp", "view": {"slow-motion": 0})", "slow-motion"},
                 {R"("model": "ramp", "view": {"history": "mass-drift"})", "mass-drift"}}) {
            const QByteArray file = '{' + members + '}';
            VERIFY_CONTAINS(refusal([&] { return readContents(file); }),
                            name + QString(" does not apply"));
        }
    }

    static void aWhatIfInAnotherModelLeavesTheSlideWhole() {
        Document document({Scene(), {"", {Scene()}}});
        document.setPresenting(true);
        document.edit("", [](Scene& scene) { switchModel(scene, ramp::model()); });
        document.setPresenting(false);
        QVERIFY(document.scene() == Scene() && !document.hasUnsavedWork());
    }
};

ADD_TO_SUITE(ModelsTest);

} // namespace cutcell

#include "models_test.moc"
