#include "solver/line/analysis/experiment.h"
#include "tests/support/problems.h"
#include "tests/support/sampling.h"
#include "tests/support/suite.h"

#include <numbers>

namespace cutcell {

class ModelTest : public QObject {
    Q_OBJECT

    static State averages(const Problem& problem) {
        return project(*makeProfile(problem), Mesh(problem), 0);
    }

private slots:
    static void aFaceBelongsToTheCellOnItsRight() {
        QCOMPARE(Mesh(onLine({.cells = 50, .cutAt = 0.58})).smallCell(),
                 29); // 0.58·50 falls just below 29
        QCOMPARE(Mesh(onLine({.cutAt = 0})).cellAtOffset(offset::left), 10);
        QCOMPARE(Mesh(onLine({.cutAt = std::nextafter(1.0, 0.0)})).smallCell(), 9);
        const Mesh mesh(onLine());
        QCOMPARE(mesh.cellAt(0.49), 4);
        QCOMPARE(mesh.cellAt(0.5), 5);
        QCOMPARE(mesh.cellAt(0.5002), 6);
        QCOMPARE(mesh.cellAt(1), 10);
    }

    static void aPeriodIsRoundedUp() {
        QCOMPARE((onLine({.lambda = 0.7, .cells = 21}).stepsPerPeriod()),
                 30); // 21/0.7 falls just above 30
        QCOMPARE((onLine({.lambda = 0.3}).stepsPerPeriod()), 34);
        QCOMPARE((onLine({.lambda = 0.001, .cells = 1'000'000}).stepsPerPeriod()), 10'000'000);
    }

    static void theSmallWidthKeepsAllItsDigits() {
        COMPARE_NEAR(Mesh(onLine({.alpha = 1e-12})).width(5), 1e-13, 1e-28);
    }

    static void projectsTheBoxOntoAverages() {
        // With h = 1/7, [0.1, 0.5] covers 0.3 of the first cell, and the fourth up to its middle.
        const State u = averages(onLine({.alpha = 0.25, .cells = 7}));
        const std::vector<double> expected{0.3, 1, 1, 1, 1.0 / 3, 0, 0, 0};
        for (int cell = 0; cell < 8; ++cell) {
            COMPARE_NEAR(u(cell), expected[cell], 1e-15);
        }
        QCOMPARE(averages(onLine({.alpha = 1e-12}))(5), 0.0);
        QCOMPARE(averages(onLine({.alpha = 1e-12, .cutAt = 0.1}))(1), 1.0);
    }

    static void projectsSmoothDataToRoundOff() {
        Sampler sample(1);
        for (int trial = 0; trial < 30; ++trial) {
            Problem problem = sample.problem();
            problem.initial = "sine";
            const Mesh mesh(problem);
            const State u = averages(problem);
            for (int cell = 0; cell < mesh.size(); ++cell) {
                const double half = std::numbers::pi * mesh.width(cell);
                COMPARE_NEAR(u(cell),
                             std::sin(2 * std::numbers::pi * mesh.centre(cell)) * std::sin(half) /
                                 half,
                             1e-14);
            }
        }
        const Problem bump = onLine({.cells = 4, .initial = "bump"});
        const double integral =
            0.04 * std::sqrt(std::numbers::pi) * (std::erf(0.7 / 0.08) + std::erf(0.3 / 0.08));
        COMPARE_NEAR(massOf(bump, averages(bump)), integral, 1e-15);
    }

    static void projectsAFormulaWithJumps() {
        for (const int cells : {7, 10, 33}) {
            Problem problem = onLine({.alpha = 1e-12, .cells = cells});
            const State box = averages(problem);
            problem.initial = "(x>=0.1)*(x<=0.5)";
            COMPARE_NEAR((averages(problem) - box).abs().maxCoeff(), 0.0, 1e-12);
        }
    }

    static void theImpulseWrapsRound() {
        const State u = averages(onLine({.cutAt = 0, .initial = "impulse"}));
        QCOMPARE(u(10), 1.0);
        QCOMPARE(u.sum(), 1.0);
    }

    static void theExactSolutionMovesAndWraps() {
        const Problem problem =
            onLine(); // after 15 steps the box has moved by 0.6, to [0.7, 1] and [0, 0.1]
        const Curve curve = exactSolution(makeProfile(problem)->curve(), problem, 15);
        QVERIFY(std::ranges::is_sorted(curve, {}, &CurvePoint::x));
        for (const auto& [x, expected] :
             {std::pair{0.05, 1.0}, {0.11, 0.0}, {0.69, 0.0}, {0.71, 1.0}, {0.99, 1.0}}) {
            QCOMPARE(std::ranges::lower_bound(curve, x, {}, &CurvePoint::x)->u, expected);
        }
    }

    static void theExactAverageInTheSmallCellMovesAndWraps() {
        // The box is [0.1, 0.5], and k₁ is [0.5, 0.55]. A step moves the data by 0.04.
        const Experiment box(onLine({.alpha = 0.5}));
        for (const auto& [step, mean] :
             {std::pair{0, 0.0}, {1, 0.8}, {10, 1.0}, {11, 0.2}, {25, 0.0}, {26, 0.8}}) {
            COMPARE_NEAR(box.exactInSmallCell(step), mean, 1e-12);
        }
        // After 13 steps k₁ holds what was on [0.98, 1] and on [0, 0.03].
        const Experiment slope(onLine({.alpha = 0.5, .initial = "x"}));
        COMPARE_NEAR(slope.exactInSmallCell(13), 0.4 * 0.99 + 0.6 * 0.015, 1e-12);
        const Experiment tiny(onLine({.alpha = 1e-12}));
        QCOMPARE(tiny.exactInSmallCell(10), 1.0);
    }

    static void roundOffIsNoOvershoot() {
        const Bounds bounds{{-100, 1}};
        QCOMPARE(bounds.excess(1 + 0.9e-8), 0.0);
        QVERIFY(bounds.excess(1 + 1.1e-8) > 0);
        QCOMPARE(bounds.excess(-101), -1.0);
    }
};

ADD_TO_SUITE(ModelTest);

} // namespace cutcell

#include "model_test.moc"
