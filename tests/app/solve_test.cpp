#include "solver/line/schemes/line_scheme.h"
#include "solver/problem/scheme.h"
#include "tests/support/program.h"

namespace cutcell {

class SolveTest : public QObject {
    Q_OBJECT

    static QList<int> stepsIn(const Outcome& outcome, int run) {
        QList<int> steps;
        for (const auto& row : outcome.rows()) {
            if (row[0] == run && row[3] == 1) {
                steps << static_cast<int>(row[1]);
            }
        }
        return steps;
    }

private slots:
    static void printsThePapersExperiment() {
        const Outcome outcome = runProgram("solve --step 1");
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.err, "");
        QVERIFY(outcome.out.startsWith(
            "run,step,time,cell,x_left,width,average\n1,1,0.04,1,0,0.1,0\n"));
        QCOMPARE(outcome.rows().size(), 44);
        VERIFY_CONTAINS(outcome.out, "\n4,1,0.04,6,0.5,0.0001,2\n");
        COMPARE_NEAR(outcome.rows()[6][6], 0.4 / 0.999, 1e-16);
    }

    static void choosesSteps() {
        QCOMPARE(stepsIn(runProgram("solve"), 4), QList{25});
        QCOMPARE(stepsIn(runProgram("solve --every 10"), 1), (QList{0, 10, 20, 25}));
        QCOMPARE(stepsIn(runProgram("solve --every 2 --step 4"), 1), (QList{0, 2, 4}));
        QCOMPARE(stepsIn(runProgram("solve --steps 3 --step 99"), 1), QList{3});
        QVERIFY(runProgram("solve --coefficients")
                    .out.startsWith("run,step,time,cell,x_left,width,average,c1,c2,c3\n"));
    }

    static void aBlownUpRunEndsAndTheOthersGoOn() {
        const Outcome outcome =
            runProgram("solve --scheme none --scheme dod --steps 60 --every 19");
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.err, "run 1 (none) blew up at step 39");
        QCOMPARE(stepsIn(outcome, 1), (QList{0, 19, 38}));
        QCOMPARE(stepsIn(outcome, 2), (QList{0, 19, 38, 57, 60}));
    }

    static void aRunThatFailsIsNamedAndTheOthersGoOn() {
        const QString failing = " --cells 64 --scheme dod:kappa=-1:theta=1";
        const QString both = failing + " --scheme dod";
        const Outcome table = runProgram("solve --step 1" + both);
        QCOMPARE(stepsIn(table, 1), QList<int>());
        QCOMPARE(stepsIn(table, 2), QList{1});
        const Outcome analysis = runProgram("analyze" + both);
        VERIFY_CONTAINS(analysis.json()["runs"].toArray()[0].toObject()["error"].toString(),
                        "singular");
        QCOMPARE(analysis.json()["runs"].toArray()[1].toObject()["verdict"].toString(), "monotone");
        const Outcome errors = runProgram("converge --meshes 64,128" + both);
        VERIFY_CONTAINS(errors.out, "\n1,128,,,,,,\n2,64,0.");
        const Outcome alone = runProgram("solve" + failing);
        QCOMPARE(alone.out, "");
        for (const Outcome& outcome : {table, analysis, errors, alone}) {
            VERIFY_CONTAINS(outcome.err, "run 1 (dod:kappa=-1:theta=1) failed");
            QCOMPARE(outcome.status, 2);
        }
    }

    static void badInputNamesItsCause() {
        const std::vector<std::pair<QString, QString>> cases{
            {"solve --alpha 0", "--alpha: \"0\" is out of range; allowed: 1e-12 to 0.5"},
            {"--lambda -1", "--lambda: \"-1\""},
            {"solve --beta nan", "--beta: \"nan\""},
            {"solve --scheme dob", "--scheme: unknown scheme \"dob\""},
            {"solve --scheme dod:kappa=1:eta=1", "kappa and eta"},
            {"solve --initial 1/x", "--initial: the formula \"1/x\" is not finite"},
            {"solve --alpah 0.1", "nearest is \"alpha\""},
            {"solve --every 0", "--every"},
            {"solve --alpha", "--alpha"},
            {"solve" + QString(" --scheme none").repeated(7), "1 to 6"}};
        for (const auto& [commandLine, cause] : cases) {
            const Outcome outcome = runProgram(commandLine);
            VERIFY_CONTAINS(outcome.err, cause);
            QCOMPARE(outcome.status, 2);
            QCOMPARE(outcome.out, "");
        }
    }

    static void doubtfulInputWarnsOnceAndKeepsItsResult() {
        const Outcome outcome = runProgram("solve --beta 10,000 --initial max(x,0,5)");
        QCOMPARE(outcome.out, runProgram("solve --beta 10 --initial 5").out);
        QCOMPARE(outcome.err.count("warning:"), 2);
        VERIFY_CONTAINS(outcome.err, "warning: --beta: \"10,000\" is read as 10; for 10000");
        QCOMPARE(runProgram("solve --every 1 --initial 0.1<x<0.5").out,
                 runProgram("solve --every 1").out);
    }

    static void helpAndVersionNeedNoDisplay() {
        QCOMPARE(runProgram("--version").out, "cutcell-lab " CUTCELL_VERSION "\n");
        const Outcome help = runProgram("--help");
        QCOMPARE(help.status, 0);
        for (const SchemeType* const type : line::lineSchemeTypes()) {
            VERIFY_CONTAINS(help.out, "\n  " + QString::fromStdString(std::string(type->name)));
        }
    }
};

ADD_TO_SUITE(SolveTest);

} // namespace cutcell

#include "solve_test.moc"
