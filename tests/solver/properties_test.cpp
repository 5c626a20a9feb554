#include "solver/line/analysis/analysis.h"
#include "solver/problem/eta_rule.h"
#include "tests/support/problems.h"
#include "tests/support/sampling.h"
#include "tests/support/suite.h"

namespace cutcell {

/// What must hold for all parameters, tried on seeded random ones.
class PropertiesTest : public QObject {
    Q_OBJECT

    static constexpr int trials = 300;

private slots:
    static void everySchemeKeepsMassAndConstants() {
        Sampler sample(3);
        for (int trial = 0; trial < trials; ++trial) {
            Problem problem = sample.problem();
            problem.lambda = sample.uniform(0.001, 2);
            const State u = sample.state(problem);
            const State constant = State::Constant(u.rows(), 1, 0.7);
            for (const SchemeType* const type : lineSchemeTypes()) {
                Scheme scheme = lineScheme(type->name);
                for (const char* key : {"kappa", "eta2"}) {
                    scheme = type->hasKey(key) ? scheme.with(key, sample.uniform(-1, 3)) : scheme;
                }
                COMPARE_NEAR(massOf(problem, stepped(problem, scheme, u)), massOf(problem, u),
                             1e-14);
                QVERIFY((stepped(problem, scheme, constant, 5) == constant).all());
            }
        }
    }

    static void boundsHoldInsideTheWindow() {
        Sampler sample(4);
        for (int trial = 0; trial < trials; ++trial) {
            const Problem problem = sample.problem();
            const Scheme scheme = dodWith(std::clamp(sample.uniform(-0.3, 1.3), 0.0, 1.0));
            State u = sample.state(problem);
            const Bounds bounds{extremesOfAverages(u)};
            for (int step = 0; step < 30; ++step) {
                u = stepped(problem, scheme, u);
                QVERIFY(!bounds.areLeftBy(extremesOfAverages(u)));
            }
        }
    }

    static void totalVariationNeverGrowsForKappaFromLambdaToOne() {
        Sampler sample(5);
        for (int trial = 0; trial < 10 * trials; ++trial) {
            const Problem problem = sample.problem();
            const State u = sample.state(problem);
            QVERIFY(variationOf(stepped(problem, dodWith(sample.uniform(problem.lambda, 1)), u)) <=
                    variationOf(u) + 1e-13);
        }
        // The frozen cell leaves a notch of depth λ/(1 − α), although κ = 0 is monotone.
        COMPARE_NEAR(variationOf(solved(onLine(), dodWith(0), 1)), 2 + 2 * 0.4 / 0.999, 1e-14);
    }

    static void noGhostPenaltyIsMonotoneForASmallCell() {
        Sampler sample(6);
        for (int trial = 0; trial < 10 * trials; ++trial) {
            Problem problem = sample.problem();
            problem.lambda = sample.uniform(std::max(0.001, 1.001 * problem.alpha()), 1);
            const auto eta = [&] { return sample.whole(-1, 1) * sample.logUniform(1e-9, 10); };
            QVERIFY(!Weights(problem, lineScheme("ghost").with("eta1", eta()).with("eta2", eta()))
                         .areMonotone());
        }
        QVERIFY(
            Weights(onLine({.alpha = 0.5}), lineScheme("ghost:eta1=-0.1:eta2=-0.1")).areMonotone());
    }

    static void kappaOneIsAdvectAndAverage() {
        Sampler sample(7);
        for (int trial = 0; trial < trials; ++trial) {
            const Problem problem = sample.problem();
            const State u = sample.state(problem);
            const State difference =
                stepped(problem, dodWith(1), u) - stepped(problem, lineScheme("advect-average"), u);
            COMPARE_NEAR(difference.abs().maxCoeff(), 0.0, 1e-14);
        }
    }

    /// Against the overlap of every pair of cells, for an α at which positions lose few digits.
    static void advectAverageIsRightForEveryLambda() {
        Sampler sample(8);
        for (int trial = 0; trial < trials; ++trial) {
            Problem problem = sample.problem();
            problem.set("alpha", sample.uniform(0.01, 0.5));
            problem.lambda = trial % 10 == 0 ? 2 : sample.uniform(0.001, 2);
            const Mesh mesh(problem);
            const Eigen::MatrixXd shares = trueShares(problem).matrix();
            for (int i = 0; i < mesh.size(); ++i) {
                for (int j = 0; j < mesh.size(); ++j) {
                    const auto overlap = [&](double shift) {
                        return std::max(0.0, std::min(mesh.left(i + 1), mesh.left(j + 1) + shift) -
                                                 std::max(mesh.left(i), mesh.left(j) + shift));
                    };
                    COMPARE_NEAR(shares(i, j),
                                 (overlap(problem.timeStep()) + overlap(problem.timeStep() - 1)) /
                                     mesh.width(i),
                                 1e-12);
                }
            }
            QVERIFY(shares.minCoeff() >= 0);
        }
    }

    /// Against the paper's formulas, in long double and with 1 − η never formed from η.
    static void aLongRunStaysAccurateForATinyCell() {
        const Problem problem =
            onLine({.alpha = 1e-12, .lambda = 0.9, .cells = 200, .cutAt = 0, .initial = "sine"});
        const long double courant =
            problem.lambda / (1 - static_cast<long double>(problem.alpha()));
        const long double oneMinusEta = 0.5L * problem.alpha() / problem.lambda;
        Eigen::ArrayX<long double> u = solved(problem, dodWith(0.5), 0).cast<long double>();
        for (int step = 0; step < 10'000; ++step) {
            const Eigen::ArrayX<long double> old = u;
            u.tail(199) -=
                static_cast<long double>(problem.lambda) * (old.tail(199) - old.segment(1, 199));
            u(0) -= 0.5L * (old(0) - old(200));
            u(1) -= courant * (old(1) - old(200) - oneMinusEta * (old(0) - old(200)));
        }
        COMPARE_NEAR((solved(problem, dodWith(0.5), 10'000) - u.cast<double>()).abs().maxCoeff(),
                     0.0, 1e-12);
    }

    static void aTypedEtaOnTheEdgeIsMonotone() {
        QCOMPARE(verdictOf(onLine({.alpha = 1e-12}), lineScheme("dod:eta=0.9999999999975")),
                 Verdict::Monotone);
        QCOMPARE(verdictOf(onLine({.alpha = 1e-12}), lineScheme("dod:eta=0.9999999999974")),
                 Verdict::Stable);
        QCOMPARE(Penalty::fromKappa(2, SmallCell{0.3, 0.4}).eta, 0.0);
    }

    static void theEdgeOfStabilityIsComputed() {
        QCOMPARE(verdictOf(onLine({.alpha = 0.1, .lambda = 0.9, .cells = 5}), dodWith(1.9)),
                 Verdict::Unstable);
        QCOMPARE(verdictOf(onLine({.alpha = 1e-12, .cells = 1'000'000}), dodWith(2)),
                 Verdict::Stable);
        QCOMPARE(verdictOf(onLine({.alpha = 1e-12}), dodWith(2.001)), Verdict::Unstable);
        QCOMPARE(verdictOf(onLine(), dodWith(-0.001)), Verdict::Unstable);
    }
};

ADD_TO_SUITE(PropertiesTest);

} // namespace cutcell

#include "properties_test.moc"
