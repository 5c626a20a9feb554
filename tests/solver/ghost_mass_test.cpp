#include "solver/line/analysis/analysis.h"
#include "solver/studies/verdict_search.h"
#include "tests/support/problems.h"
#include "tests/support/sampling.h"
#include "tests/support/suite.h"

#include <Eigen/LU>

namespace cutcell {

class GhostMassTest : public QObject {
    Q_OBJECT

    static Scheme ghostMass(const char* face, double gammaM, double gammaA) {
        return lineScheme(std::string("ghost-mass:face=") + face)
            .with("gamma-m", gammaM)
            .with("gamma-a", gammaA);
    }

    /// M⁻¹(M − ΔtA), assembled from the weak form, in units of h.
    static Eigen::MatrixXd assembled(const Problem& problem, const Scheme& scheme) {
        const Mesh mesh(problem);
        Eigen::MatrixXd mass = Eigen::MatrixXd::Zero(mesh.size(), mesh.size());
        Eigen::MatrixXd advection = mass;
        for (int cell = 0; cell < mesh.size(); ++cell) {
            mass(cell, cell) = mesh.span(cell).width;
            advection(cell, cell) = 1;
            advection(cell, mesh.wrap(cell - 1)) = -1;
        }
        const int before = scheme.word("face") == "cut" ? offset::cut : offset::left;
        Eigen::VectorXd jump = Eigen::VectorXd::Zero(mesh.size());
        jump(mesh.cellAtOffset(before)) = 1;
        jump(mesh.cellAtOffset(before + 1)) = -1;
        mass += scheme.value("gamma-m") * jump * jump.transpose();
        advection += scheme.value("gamma-a") * jump * jump.transpose();
        return mass.fullPivLu().solve(mass - problem.lambda * advection);
    }

private slots:
    static void workedValues() {
        struct Case {
            const char* keys;
            std::array<double, 3> values;
            Verdict verdict;
        };
        for (const auto& [keys, values, verdict] :
             {Case{":face=inflow", {1.39870259, 1.29740519, 0}, Verdict::Stable},
              Case{"", {1, 0.798801997, 0.399600799}, Verdict::Monotone},
              Case{":gamma-m=0.25:gamma-a=0.75", {1, 1.99044618, 0.398407962}, Verdict::Unstable},
              Case{":gamma-m=0.664335:gamma-a=0.665", {1, 1, 0.399399399}, Verdict::Monotone}}) {
            const Scheme scheme = lineScheme(std::string("ghost-mass") + keys);
            const State u = solved(onLine(), scheme, 1);
            for (int i = 0; i < 3; ++i) {
                COMPARE_NEAR(u(4 + i, 0), values.at(i), 6e-9);
            }
            QCOMPARE(verdictOf(onLine(), scheme), verdict);
        }
        COMPARE_NEAR(
            largestStableLambda(line::model(), onLine(), ghostMass("cut", 0.25, 0.75)).value_or(0),
            0.287, 0.001);
    }

    static void theWeightsSolveTheWeakForm() {
        Sampler sample(31);
        for (int trial = 0; trial < 500; ++trial) {
            const Problem problem = sample.problem();
            const Scheme scheme = ghostMass(trial % 2 == 0 ? "cut" : "inflow",
                                            sample.uniform(0.01, 10), sample.uniform(0, 10));
            const Eigen::MatrixXd expected = assembled(problem, scheme);
            COMPARE_NEAR((Weights(problem, scheme).matrix() - expected).norm(), 0.0,
                         1e-11 * expected.norm());
        }
    }

    static void itIsMonotoneExactlyWhenItsConditionsHold() {
        Sampler sample(32);
        int monotone = 0;
        for (int trial = 0; trial < 12000; ++trial) {
            Problem problem = sample.problem();
            problem.lambda = sample.uniform(0.001, 1.1);
            const double alpha = problem.alpha();
            const double lambda = problem.lambda;
            const double w = 1 - alpha;
            const double gammaM = trial % 10 == 0 ? 0 : sample.logUniform(0.01, 10);
            const double gammaA = sample.logUniform(0.01, 10);
            const double d = alpha * w + gammaM;
            const bool holds = gammaM <= w * gammaA && lambda * w * (1 + gammaA) <= d &&
                               lambda * (alpha * (1 + gammaA) + gammaM) <= d && lambda <= 1;
            const Scheme scheme = ghostMass("cut", gammaM, gammaA);
            const Weights weights(problem, scheme);
            QCOMPARE(weights.areMonotone(), holds);
            const auto shown = lineSchemeOf(scheme).conditions(
                problem, scheme, [&](int row, int column) { return weights.nearCut(row, column); });
            QCOMPARE(
                std::ranges::all_of(shown, [](const Condition& one) { return one.value >= 0; }),
                holds);
            monotone += holds ? 1 : 0;
            QVERIFY(alpha >= lambda ||
                    !Weights(problem, ghostMass("inflow", gammaM, gammaA)).areMonotone());
        }
        QVERIFY(monotone > 300);
    }

    static void onItsLineItIsDodAndWithoutMassItIsGhost() {
        Sampler sample(33);
        for (int trial = 0; trial < 1000; ++trial) {
            const Problem problem = sample.problem();
            const double lambda = problem.lambda;
            const double kappa =
                sample.uniform(1.2 * lambda, std::min(3.0, lambda / problem.alpha()));
            const double gammaA = (lambda - kappa * problem.alpha()) / (kappa - lambda);
            const Scheme onDodsLine = ghostMass("cut", (1 - problem.alpha()) * gammaA, gammaA);
            const Weights weights(problem, onDodsLine);
            COMPARE_NEAR((weights.matrix() - Weights(problem, dodWith(kappa)).matrix()).norm(), 0.0,
                         1e-12);
            QCOMPARE(weights.areMonotone(), kappa <= 1);

            const Eigen::MatrixXd ghost =
                Weights(problem, lineScheme("ghost").with("eta1", -gammaA)).matrix();
            COMPARE_NEAR((Weights(problem, ghostMass("inflow", 0, gammaA)).matrix() - ghost).norm(),
                         0.0, 1e-14 * ghost.norm());
        }
    }
};

ADD_TO_SUITE(GhostMassTest);

} // namespace cutcell

#include "ghost_mass_test.moc"
