#include "tests/support/folders.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace cutcell {
namespace {

using CsvRow = QMap<QByteArray, QByteArray>;

QList<CsvRow> namedRowsOf(const QByteArray& csv) {
    const QByteArrayList lines = csv.trimmed().split('\n');
    const QByteArrayList names = lines.front().split(',');
    QList<CsvRow> rows;
    for (const QByteArray& line : lines.mid(1)) {
        rows.emplace_back();
        for (int column = 0; column < names.size(); ++column) {
            rows.back()[names[column]] = line.split(',').value(column, "missing");
        }
    }
    return rows;
}

/// `scene` has the row's run alone, at the row's value.
void compareWithSolveAndAnalyze(const CsvRow& row, const QString& scene, int step) {
    const QJsonObject analysis =
        runProgram("analyze --stable-lambda " + scene).json()["runs"][0].toObject();
    QCOMPARE(row["verdict"], analysis["verdict"].toString().toUtf8());
    for (const char* const name : {"eta", "kappa", "spectral_radius", "largest_stable_lambda"}) {
        QCOMPARE(row[name].isEmpty(), !analysis[name].isDouble());
        COMPARE_NEAR(row[name].toDouble(), analysis[name].toDouble(), 0);
    }
    const auto cells =
        namedRowsOf(runProgram(QString("solve %1 --steps %2").arg(scene).arg(step)).out);
    const bool isLine = cells.front().contains("width");
    const CsvRow smallest = std::ranges::min(cells, {}, [&](const CsvRow& cell) {
        return cell[isLine ? "width" : "fraction"].toDouble();
    });
    QCOMPARE(row["small_cell"], smallest["average"]);
    double variation = 0;
    for (int cell = 0; cell < cells.size() && isLine; ++cell) {
        variation += std::abs(cells[cell]["average"].toDouble() -
                              cells[(cell + 1) % cells.size()]["average"].toDouble());
    }
    QCOMPARE(row["total_variation"].isEmpty(), !isLine);
    COMPARE_NEAR(row["total_variation"].toDouble(), variation, 1e-13 * variation);
}

} // namespace

class SweepCommandTest : public QObject {
    Q_OBJECT

private slots:
    static void aKeyMovesInTheSelectedRun() {
        const Outcome outcome = runProgram("sweep --sweep kappa=0:2.5:6 --step 7 --stable-lambda");
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.err, "");
        QVERIFY(outcome.out.startsWith(
            "run,value,eta,kappa,verdict,spectral_radius,largest_stable_lambda,"
            "small_cell,total_variation,l1,l2,linf,overshoot,small_cell_error\n4,0,1,0,monotone,"));
        QCOMPARE(outcome.rows().size(), 6);
        for (const CsvRow& row : namedRowsOf(outcome.out)) {
            compareWithSolveAndAnalyze(row, "--scheme dod:kappa=" + row["value"], 7);
        }
    }

    static void aParameterMovesInEveryRun() {
        struct Case {
            QString scene;
            QString key;
            QString values;
            QStringList schemes;
        };
        for (const auto& [scene, key, values, schemes] :
             {Case{"--initial sine",
                   "alpha",
                   "1e-9:0.3:3",
                   {"dod:eta=lambda/(lambda+alpha)", "ghost", "merge"}},
              Case{"--cells 100", "lambda", "0.2:1.1:2", {"dod:theta=0.5", "none"}},
              Case{"--model ramp --alpha 1e-6 --lambda 0.3",
                   "angle",
                   "20:40:2",
                   {"dod:kappa=2*lambda", "dod:degree=1"}}}) {
            const auto rows = namedRowsOf(
                runProgram(QString("sweep %1 --step 5 --stable-lambda --sweep %2=%3 --scheme %4")
                               .arg(scene, key, values, schemes.join(" --scheme ")))
                    .out);
            QCOMPARE(rows.size(), values.section(':', 2).toInt() * schemes.size());
            for (int i = 0; i < rows.size(); ++i) {
                QCOMPARE(rows[i]["run"].toInt(), i % schemes.size() + 1);
                compareWithSolveAndAnalyze(
                    rows[i],
                    QString("%1 --%2 %3 --scheme %4")
                        .arg(scene, key, rows[i]["value"], schemes[i % schemes.size()]),
                    5);
            }
        }
    }

    static void exportWritesTheSameTable() {
        const Scratch scratch;
        for (const QString options :
             {"--sweep eta=0.99:1:600 --step 3", "--sweep lambda=0.1:1:4 --stable-lambda"}) {
            QCOMPARE(runProgram("export --force --out table.csv " + options).status, 0);
            QCOMPARE(bytesOf("table.csv"), runProgram("sweep " + options).out);
            QCOMPARE(namedRowsOf(bytesOf("table.csv")).back()["value"], "1");
        }
    }

    static void whatFailsIsEmptyAndNamedOnce() {
        const Outcome outcome =
            runProgram("sweep --scheme dod:eta=sqrt(0.5-lambda) --scheme none --alpha 1e-6 "
                       "--steps 40 --step 40 --sweep lambda=0.5:0.7:3");
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.out, "\n1,0.6,,,,,,,,,,,,\n");
        QCOMPARE(namedRowsOf(outcome.out)[1]["verdict"], "unstable");
        QCOMPARE(namedRowsOf(outcome.out)[1]["l1"], "");
        VERIFY_CONTAINS(outcome.err,
                        "run 1 failed at 2 of 3 values, first at lambda = 0.6: the formula");
        VERIFY_CONTAINS(outcome.err, "run 2 blew up at 3 of 3 values");
    }

    static void badInputNamesItsCauseAndPrintsNothing() {
        for (const auto& [command, words] :
             {std::pair{"sweep", "needs --sweep"},
              {"sweep --sweep slow-motion=0:1:3", "has no table"},
              {"sweep --sweep kappa=0:1:3 --scheme merge", "the selected run is merge"},
              {"sweep --sweep lambda=0.6:0.7:2 --scheme dod:eta=sqrt(0.5-lambda)", "not finite"},
              {"scene --model ramp --sweep-of total-variation", "does not apply to the model"},
              {"export --stable-lambda --out x.png", "only the .csv of a sweep"}}) {
            const Outcome outcome = runProgram(command);
            QCOMPARE(outcome.status, 2);
            QCOMPARE(outcome.out, "");
            VERIFY_CONTAINS(outcome.err, words);
        }
    }
};

ADD_TO_SUITE(SweepCommandTest);

} // namespace cutcell

#include "sweep_command_test.moc"
