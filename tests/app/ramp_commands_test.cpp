#include "tests/support/folders.h"
#include "tests/support/program.h"
#include "ui/files/files.h"

namespace cutcell {

class RampCommandsTest : public QObject {
    Q_OBJECT

    static QJsonObject analyzedOnRamp(const QString& options) {
        return runProgram("analyze --model ramp " + options).json()["runs"][0].toObject();
    }

private slots:
    static void solvePrintsEachWetCellWithItsPlace() {
        const Outcome outcome = runProgram("solve --model ramp --scheme none --step 1");
        QVERIFY(outcome.out.startsWith("run,step,time,cell,i,j,fraction,average\n"));
        QCOMPARE(outcome.rows().size(), 86);
        const QList<double> triangle = outcome.rows()[9];
        QCOMPARE(triangle.mid(0, 6), QList<double>({1, 1, 0.04, 10, 6, 2}));
        COMPARE_NEAR(triangle[6], 0.001, 1e-17);
        COMPARE_NEAR(triangle[7], 0.4 * std::sqrt(std::sin(M_PI / 3) / 0.001), 1e-12);
        COMPARE_NEAR(outcome.rows()[15][7], 0.465413792, 1e-9);
    }

    static void theSlopesOfAPlaneAreItsOwn() {
        const Outcome outcome = runProgram("solve --model ramp --scheme dod:degree=1 --lambda 0.2 "
                                           "--initial 3x-2y --steps 5 --coefficients");
        VERIFY_CONTAINS(outcome.out, "average,slope_x,slope_y\n");
        QCOMPARE(outcome.rows().size(), 86);
        for (const QList<double>& row : outcome.rows()) {
            COMPARE_NEAR(row[8], 3.0, 1e-10);
            COMPARE_NEAR(row[9], -2.0, 1e-10);
        }
    }

    static void analyzeGivesTheGrowthBesideTheVerdict() {
        const QJsonObject flipping = analyzedOnRamp("--scheme dod:kappa=2 --steps 3000");
        QCOMPARE(flipping["verdict"].toString(), "unstable");
        COMPARE_NEAR(flipping["spectral_radius"].toDouble(), 1.0, 1e-12);
        COMPARE_NEAR(flipping["growth"].toDouble(), 17.9, 0.05);
        COMPARE_NEAR(flipping["largest_monotone_lambda"].toDouble(), 0.609442, 1e-6);
        QVERIFY(flipping["negative_weights"].toArray().contains(
            QJsonObject{{"row", 10}, {"column", 10}, {"value", -1}}));
        const QJsonObject safe = analyzedOnRamp("--scheme dod --cells 1024");
        QCOMPARE(safe["verdict"].toString(), "monotone");
        QCOMPARE(safe["growth"].toDouble(), 1.0);
        QCOMPARE(safe["negative_weights"].toArray().size(), 0);
    }

    static void analyzeGivesTheRelay() {
        const QJsonObject steep =
            analyzedOnRamp("--angle 45 --alpha 0.03 --cells 40 --scheme dod:kappa=1.95");
        QCOMPARE(steep["verdict"].toString(), "unstable");
        COMPARE_NEAR(steep["ramp_gain"].toDouble(), 2.18073, 1e-5);
        COMPARE_NEAR(steep["ramp_burst"].toDouble(), 1.43891e10, 1e5);
        const QJsonObject planes = analyzedOnRamp("--lambda 0.3 --scheme dod:degree=1");
        COMPARE_NEAR(planes["ramp_gain"].toDouble(), 0.248516, 1e-6);
        QVERIFY(planes["ramp_burst"].isNull());
    }

    static void convergeReachesTheWorkedErrors() {
        const Outcome outcome = runProgram("converge --model ramp --ramp-start 0.2001 --initial "
                                           "sine --scheme dod --until 0.5 --meshes 20,40");
        COMPARE_NEAR(outcome.rows()[0][3], 9.5170e-2, 1e-6);
        COMPARE_NEAR(outcome.rows()[1][4], 2.1251e-1, 1e-5);
    }

    static void whatDoesNotApplyIsRefusedByName() {
        const Scratch scratch;
        for (const auto& [options, words] :
             std::initializer_list<std::pair<const char*, const char*>>{
                 {"solve --angle 20", "angle does not apply to the model \"line\""},
                 {"solve --ramp-start 0.2", "ramp-start does not apply"},
                 {"solve --panels along", "the panel along does not apply"},
                 {"solve --model ramp --cut-at 0.3", "cut-at does not apply to the model \"ramp\""},
                 {"solve --model ramp --drawn 0;0:1", "drawn does not apply"},
                 {"solve --model ramp --scheme ghost", "the scheme ghost does not apply"},
                 {"solve --model ramp --scheme dod:theta=1", "the key theta does not apply"},
                 {"solve --model ramp --scheme dod:degree=2", "from 0 to 1"},
                 {"solve --model ramp --panels spectrum", "the panel spectrum does not apply"},
                 {"solve --model ramp --ramp-start 0", "out of range"},
                 {"solve --model ramp --cells 1025", "8 to 1024"},
                 {"solve --model ramp --alpha 0.1 --ramp-start 0.2", "both place the ramp"},
                 {"solve --model ramp --initial sqrt(x)", "not finite at x = -"},
                 {"converge --model ramp --meshes 4,8", "8 to 1024"},
                 {"export --model ramp --sweep slow-motion=0:1:3 --out a",
                  "slow-motion does not apply"},
                 {"export --sweep angle=10:20:3 --out a", "angle does not apply"}}) {
            const Outcome outcome = runProgram(options);
            VERIFY_CONTAINS(outcome.err, words);
            QCOMPARE(outcome.status, 2);
            QCOMPARE(outcome.out, "");
        }
        VERIFY_CONTAINS(runProgram("scene --lesson ghost --model ramp").err,
                        "ghost does not apply to this model, and is left out");
    }

    static void aSweepTiltsTheRampAndEachFrameCarriesItsScene() {
        const Scratch scratch;
        QCOMPARE(runProgram("export --model ramp --sweep angle=10:45:3 --size 640x360 --out tilt")
                     .status,
                 0);
        const Scene scene = loadContents("tilt/frame_00001.png").scene;
        QCOMPARE(scene.model->name, "ramp");
        QCOMPARE(scene.problem.cut.at("angle"), 27.5);
    }

    static void aVectorFileOfAFineMeshStaysSmall() {
        const Scratch scratch;
        for (const QString file : {"a.pdf", "a.svg"}) {
            QCOMPARE(runProgram("export --model ramp --cells 1024 --initial sine --scheme dod "
                                "--steps 3 --step 3 --out " +
                                file)
                         .status,
                     0);
            QVERIFY2(QFileInfo(file).size() < 1'000'000, qPrintable(file));
        }
    }
};

ADD_TO_SUITE(RampCommandsTest);

} // namespace cutcell

#include "ramp_commands_test.moc"
