#include "solver/line/analysis/analysis.h"
#include "solver/line/stepping/galerkin_stepper.h"
#include "solver/numerics/eigenvalues.h"
#include "solver/studies/convergence.h"
#include "solver/studies/verdict_search.h"
#include "tests/support/problems.h"
#include "tests/support/sampling.h"
#include "tests/support/suite.h"

namespace cutcell {

class GalerkinTest : public QObject {
    Q_OBJECT

    static std::vector<ConvergencePoint> onSine(double alpha, int degree,
                                                const std::vector<int>& meshes) {
        return studyConvergence(
            line::model(),
            onLine({.alpha = alpha, .lambda = 0.4 / (2 * degree + 1), .initial = "sine"}),
            lineScheme("dod:lambda-c=0.4").with("degree", degree), meshes, 1);
    }

private slots:
    static void theTableOfErrors() {
        const std::array<std::array<double, 2>, 4> table{{{3.22003e-1, 1.83985e-1},
                                                          {4.80555e-3, 1.13452e-3},
                                                          {1.07085e-4, 1.33802e-5},
                                                          {2.06498e-6, 1.29114e-7}}};
        for (int degree = 0; degree <= 3; ++degree) {
            const auto points = onSine(0.001, degree, {20, 40});
            for (const int mesh : {0, 1}) {
                COMPARE_NEAR(points[mesh].errors.value_or(Errors()).l2 / table.at(degree).at(mesh),
                             1.0, 5e-6);
            }
        }
    }

    static void theOrderIsDegreePlusOne() {
        for (const double alpha : {1e-12, 1e-8, 1e-4, 0.01, 0.1, 0.4}) {
            for (int degree = 0; degree <= 3; ++degree) {
                const Errors orders =
                    onSine(alpha, degree,
                           degree == 0 ? std::vector{320, 640} : std::vector{80, 160})
                        .back()
                        .orders.value_or(Errors());
                for (const double order : {orders.l1, orders.l2, orders.linf}) {
                    COMPARE_NEAR(order, degree + 1.0, 0.1);
                }
            }
        }
    }

    /// The errors tend to a limit as α → 0. Cancellation would show as a difference of order 10⁻⁴.
    static void aTinyCellLosesNoDigits() {
        for (int degree = 1; degree <= 3; ++degree) {
            const Scheme scheme = lineScheme("dod").with("degree", degree);
            const auto at = [&](double alpha) {
                return solved(onLine({.alpha = alpha, .lambda = 0.1, .initial = "sine"}), scheme,
                              100);
            };
            COMPARE_NEAR((at(1e-12) - at(2e-12)).abs().maxCoeff(), 0.0, 1e-11);
        }
    }

    static void thePublishedStableLambdas() {
        for (const auto& [degree, published] : {std::pair{1, 0.327}, {2, 0.1523}}) {
            const Scheme scheme = lineScheme("dod").with("degree", degree);
            bool isUnstableAbove = false;
            for (int i = 0; i <= 25; ++i) {
                Problem problem = onLine(
                    {.alpha = std::max(1e-6, i / 50.0), .lambda = 0.99 * published, .cells = 50});
                QCOMPARE(verdictOf(problem, scheme), Verdict::Stable);
                problem.lambda = 1.01 * published;
                isUnstableAbove =
                    isUnstableAbove || verdictOf(problem, scheme) == Verdict::Unstable;
            }
            QVERIFY(isUnstableAbove);
        }
    }

    static void theLargestStableLambda() {
        // With k₁ out of the way these are the limits of an uncut mesh: 1 for upwind, and ⅓ for
        // Heun at degree 1.
        QCOMPARE(largestStableLambda(line::model(), onLine({.alpha = 1e-9}), dodWith(1)), 1.0);
        QCOMPARE(
            largestStableLambda(line::model(), onLine({.alpha = 1e-9}), lineScheme("dod:degree=1")),
            0.3333);
        QCOMPARE(largestStableLambda(line::model(), onLine({.alpha = 1e-9}), lineScheme("none")),
                 std::nullopt);
    }

    static void heunAmplifiesTheSmallCellsEigenvalues() {
        for (const auto& [kappa, factor] : {std::pair{1.0, std::numbers::sqrt2}, {0.5, 0.25}}) {
            const Analysis analysis =
                analyze(onLine({.alpha = 1e-12, .lambda = 0.3}), dodWith(kappa).with("degree", 1));
            QCOMPARE(analysis.ofSmallCell.size(), 2U);
            COMPARE_NEAR(std::abs(analysis.ofSmallCell[0]), factor, 1e-9);
        }
    }

    static void massAndConstantsAreKeptAndTheNormNeverGrows() {
        Sampler sample(40);
        for (int trial = 0; trial < 600; ++trial) {
            const Problem problem = sample.problem();
            const int degree = trial % 4;
            const Scheme scheme = dodWith(sample.uniform(0, 1))
                                      .with("degree", degree)
                                      .with("time", sample.whole(0, 3));
            const State u = sample.state(problem, degree);
            const State next = stepped(problem, scheme, u);
            COMPARE_NEAR(massOf(problem, next), massOf(problem, u), 1e-14 * next.abs().maxCoeff());
            State constant = State::Zero(u.rows(), u.cols());
            constant.col(0) = 0.7;
            QVERIFY((stepped(problem, scheme, constant) == constant).all());

            // d‖u‖²/dt = 2 (u, du/dt) is not positive for any u if the symmetric part of M·A is
            // not.
            const GalerkinOperator galerkin(
                problem, degree, Penalty::fromEta(sample.uniform(0, 1), smallCellOf(problem)));
            State mass(u.rows(), u.cols());
            for (int cell = 0; cell < u.rows(); ++cell) {
                mass.row(cell) =
                    Mesh(problem).width(cell) / legendreNormalization().head(u.cols()).transpose();
            }
            const Eigen::MatrixXd form =
                matrixOf(problem.cells + 1, degree, [&](const State& unit, State& rate) {
                    galerkin.apply(unit, rate);
                    rate *= mass;
                });
            QVERIFY(trial > 100 || std::ranges::all_of(eigenvalues(form + form.transpose()),
                                                       [](Complex z) { return z.real() < 1e-12; }));
        }
    }

    static void degreeZeroIsThePapersScheme() {
        Sampler sample(41);
        for (int trial = 0; trial < 200; ++trial) {
            const Problem problem = sample.problem();
            const Scheme scheme = dodWith(sample.uniform(-1, 3));
            const State u = sample.state(problem);
            State general = u;
            GalerkinStepper(problem, scheme, penaltyOf(scheme, problem)).step(u, general);
            COMPARE_NEAR((general - stepped(problem, scheme, u)).abs().maxCoeff(), 0.0, 1e-14);
        }
    }

    static void withTheLimiterTheVariationOfTheMeansNeverGrows() {
        Sampler sample(42);
        for (int trial = 0; trial < 20'000; ++trial) {
            const Problem problem =
                onLine({.alpha = trial % 2 == 0 ? 0.2 : sample.logUniform(1e-12, 0.5),
                        .lambda = std::min(0.25, sample.uniform(0.01, 0.5)),
                        .cells = 4});
            const Scheme scheme =
                lineScheme("dod:kappa=0.5:degree=1:limiter=mc").with("time", sample.whole(0, 1));
            State u = sample.state(problem, 1);
            makeStepper(problem, scheme)->prepare(u);
            QVERIFY(variationOf(stepped(problem, scheme, u)) <= variationOf(u) + 1e-13);
        }
    }

    /// The line of k−1 reaches the mean of k₁ at their face, and so passes it by 2α of the rise at
    /// the cut.
    static void withoutItsSecondLimitTheVariationCanGrow() {
        const Problem problem = onLine({.alpha = 0.2, .lambda = 0.25, .cells = 6});
        const auto growth = [&](bool limitsAtCut) {
            State u = State::Zero(7, 2);
            u.col(0) << 0, 0, 1, 2, 2, 2, 2;
            u(2, 1) = 1;
            limitSlopes(u);
            if (limitsAtCut) {
                limitSlopeBeforeCut(u, Mesh(problem));
            }
            return variationOf(
                       stepped(problem, lineScheme("dod:kappa=0.5:degree=1:time=euler"), u)) -
                   variationOf(u);
        };
        // k₂ rises by λ/(1 − α) · η · 2α with η = 0.6, and the variation by twice that.
        COMPARE_NEAR(growth(false), 2 * 0.25 / 0.8 * 0.6 * 0.4, 1e-14);
        QVERIFY(growth(true) <= 1e-14);
    }
};

ADD_TO_SUITE(GalerkinTest);

} // namespace cutcell

#include "galerkin_test.moc"
