#include "tests/support/folders.h"
#include "tests/support/program.h"

namespace cutcell {

/// analyze, converge, scene and lessons.
class CommandsTest : public QObject {
    Q_OBJECT

    static QJsonObject analyzed(const QString& options) {
        return runProgram("analyze " + options).json()["runs"].toArray().last().toObject();
    }

private slots:
    static void analyzesThePapersCounterexample() {
        const QJsonObject run = analyzed("");
        QCOMPARE(run["scheme"].toString(), "dod");
        QCOMPARE(run["verdict"].toString(), "stable");
        COMPARE_NEAR(run["spectral_radius"].toDouble(), 1.0, 1e-9);
        QCOMPARE(run["eta"].toDouble(), 0.995);
        QCOMPARE(run["kappa"].toDouble(), 2.0);
        QCOMPARE(run["eta_window"].toArray(), (QJsonArray{0.9975, 1}));
        QCOMPARE(run["negative_weights"].toArray(),
                 QJsonArray{QJsonObject({{"row", 6}, {"column", 6}, {"value", -1}})});
        QCOMPARE(run["weights"][5][4].toDouble(), 2.0);
    }

    static void analyzesALargeMeshOnASmallOne() {
        const QJsonObject run = analyzed("--cells 999999 --cut-at 0 --scheme ghost");
        QCOMPARE(run["spectrum_cells"].toInt(), 65);
        VERIFY_CONTAINS(run["note"].toString(), "65 cells");
        QVERIFY(!run.contains("weights"));
        QCOMPARE(run["negative_weights"][0]["row"].toInt(), 1'000'000);
        QCOMPARE(run["negative_weights"][0]["column"].toInt(), 1);

        const QJsonObject tooFast = analyzed("--cells 500 --lambda 1.5 --scheme dod");
        QCOMPARE(tooFast["negative_weights"].toArray().size(), 100);
        QVERIFY(tooFast["eta_window"].isNull());
    }

    static void analyzesAHigherDegree() {
        const QJsonObject run =
            analyzed("--lambda 0.3 --scheme dod:degree=1:limiter=mc --stable-lambda");
        QVERIFY(run["negative_weights"].isNull() && run["eta_window"].isNull());
        COMPARE_NEAR(run["eta"].toDouble(), 1 - 0.001 / 0.7891, 1e-15);
        COMPARE_NEAR(run["largest_stable_lambda"].toDouble(), 1.0 / 3, 0.001);
        VERIFY_CONTAINS(run["note"].toString(), "unlimited");
    }

    static void printsCoefficients() {
        // x³ on [0, ¼] is (1 + ξ)³/512 = (2 P₀ + 18/5 P₁ + 2 P₂ + 2/5 P₃)/512.
        const auto row =
            runProgram(
                "solve --cells 4 --initial x^3 --step 0 --coefficients --scheme dod:degree=3")
                .rows()
                .at(0);
        for (const auto& [column, expected] : {std::pair{6, 2.0}, {7, 3.6}, {8, 2.0}, {9, 0.4}}) {
            COMPARE_NEAR(row.at(column), expected / 512, 1e-16);
        }
    }

    static void converges() {
        const Outcome outcome = runProgram("converge --initial sine --lambda 0.08 --meshes 20,40 "
                                           "--scheme dod:degree=2:lambda-c=0.4 --scheme none");
        QCOMPARE(outcome.status, 0);
        QVERIFY(outcome.out.startsWith("run,cells,l1,l2,linf,l1_order,l2_order,linf_order\n"));
        COMPARE_NEAR(outcome.rows()[1][3], 1.33802e-5, 1e-10);
        COMPARE_NEAR(outcome.rows()[1][6], std::log2(1.07085e-4 / 1.33802e-5), 1e-4);
        VERIFY_CONTAINS(outcome.out, "\n2,40,,,,,,\n");
        VERIFY_CONTAINS(outcome.err, "run 2 blew up");
        VERIFY_CONTAINS(outcome.err, "run 2 is unstable");
        // 0.25 is no multiple of Δt = 0.03, so λ falls to 2.5/9.
        QCOMPARE(runProgram("converge --lambda 0.3 --until 0.25 --meshes 10").out,
                 runProgram("converge --lambda 2.5/9 --until 0.25 --meshes 10").out);
        for (const char* bad :
             {"", "--meshes 40,20", "--meshes 3", "--meshes 1000000 --until 100"}) {
            QCOMPARE(runProgram(QString("converge ") + bad).status, 2);
        }
    }

    static void lessonsWorkWithEveryCommand() {
        const Scratch scratch;
        QVERIFY(runProgram("lessons").out.startsWith(
            "stage\tSetting the stage\nupwind\tUpwind and the CFL condition\ncut-cells\t"));
        VERIFY_CONTAINS(runProgram("solve --lesson small-cell --slide 4 --step 1").out,
                        ",0.0001,400\n");
        QCOMPARE(analyzed("--lesson small-cell --slide 4")["verdict"].toString(), "unstable");
        QCOMPARE(runProgram("scene --lesson ghost --cells 12").json()["cells"].toInt(), 12);
        QCOMPARE(runProgram("converge --lesson upwind --meshes 10,20").rows().size(), 2);
        VERIFY_CONTAINS(runProgram("scene --lesson gost").err, "nearest is \"ghost\"");
        VERIFY_CONTAINS(runProgram("scene --lesson ghost --slide 9").err, "1 to 6");

        QCOMPARE(runProgram("export --lesson ghost --handout --out a.pdf").status, 0);
        const QStringList pages =
            QString(runTool("pdftotext", {"a.pdf", "-"}).out).split('\f', Qt::SkipEmptyParts);
        QCOMPARE(pages.size(), 6);
        VERIFY_CONTAINS(pages[1].simplified(), "The matrix shows why");
    }
};

ADD_TO_SUITE(CommandsTest);

} // namespace cutcell

#include "commands_test.moc"
