#include "solver/ramp/ramp_model.h"
#include "solver/ramp/stepping/galerkin_stepper.h"
#include "solver/ramp/stepping/stencil_stepper.h"
#include "solver/studies/verdict_search.h"
#include "tests/support/problems.h"
#include "tests/support/ramps.h"
#include "tests/support/suite.h"

#include <Eigen/SparseLU>

namespace cutcell::ramp {
namespace {

using Sparse = Eigen::SparseMatrix<double>;

Analysis analysisOf(const Problem& problem, const Scheme& scheme) {
    return analyze(Mesh(problem), problem.lambda, scheme);
}

/// The matrix of a step with no inflow, from the stepper itself. The averages come first.
Sparse stepMatrixOf(const Problem& problem, const Scheme& scheme, int modes) {
    const Mesh mesh(problem);
    const Inflow none(std::make_shared<ExactSolution>(problem, mesh), mesh);
    std::unique_ptr<Stepper> stepper;
    if (modes == 1) {
        stepper = std::make_unique<StencilStepper>(mesh, problem.lambda,
                                                   stencilOf(mesh, problem.lambda, scheme), none);
    } else {
        stepper = std::make_unique<GalerkinStepper>(mesh, problem.lambda, scheme, none);
    }
    Eigen::MatrixXd matrix(modes * mesh.size(), modes * mesh.size());
    for (int source = 0; source < matrix.cols(); ++source) {
        State unit = State::Zero(mesh.size(), modes);
        State next = unit;
        unit(source) = 1;
        stepper->step(unit, next);
        matrix.col(source) = next.reshaped();
    }
    return matrix.sparseView();
}

/// The most that any data of size 1 make of a cut cell's average: the largest absolute row sum of
/// any power of the step. The search ends once that passes `enough`.
double worstGrowthOf(const Problem& problem, const Scheme& scheme, int modes, int steps,
                     double enough) {
    const Mesh mesh(problem);
    const Sparse step = stepMatrixOf(problem, scheme, modes);
    Eigen::MatrixXd rows = Eigen::MatrixXd::Zero(std::ssize(mesh.cutCells()), step.cols());
    for (int place = 0; place < rows.rows(); ++place) {
        rows(place, mesh.indexOf(mesh.cutCells()[place])) = 1;
    }
    double worst = 1;
    for (int power = 1; power <= steps && worst < enough; ++power) {
        rows = (rows * step).eval();
        const double now = rows.cwiseAbs().rowwise().sum().maxCoeff();
        worst = std::max(worst, now);
        if (now < 1e-3) {
            break; // the data have left
        }
    }
    return worst;
}

/// The gain at degree 1, by one sparse solve on the whole mesh.
double gainOnWholeMesh(const Problem& problem, const Scheme& scheme) {
    const Mesh mesh(problem);
    const GalerkinOperator dg(mesh, problem.lambda, scheme);
    std::vector<Eigen::Triplet<double>> entries;
    for (const Cell cell : wetCellsOf(mesh)) {
        const auto& [own, west, south] = dg.uniform();
        BlockRow row = dg.rows().contains(cell)
                           ? dg.rows().at(cell)
                           : BlockRow{{cell, own}, {cell.west(), west}, {cell.south(), south}};
        row[cell] += 2 * (1 + 1e-9) * Eigen::Matrix3d::Identity();
        for (const auto& [source, block] : row) {
            for (int entry = 0; entry < 9 && !source.isOutside(); ++entry) {
                entries.emplace_back(3 * mesh.indexOf(cell) + entry % 3,
                                     3 * mesh.indexOf(source) + entry / 3, block(entry));
            }
        }
    }
    const int size = 3 * mesh.size();
    Sparse system(size, size);
    system.setFromTriplets(entries.begin(), entries.end());
    const int first = 3 * mesh.indexOf(mesh.triangles().front().north());
    const int last = 3 * mesh.indexOf(mesh.triangles().back().north());
    Eigen::MatrixXd source = Eigen::MatrixXd::Zero(size, 3);
    source.middleRows(first, 3).setIdentity();
    const Eigen::MatrixXd u = Eigen::SparseLU<Sparse>(system).solve(source);
    return std::pow(u.middleRows(last, 3).norm() / u.middleRows(first, 3).norm(),
                    1.0 / static_cast<double>(mesh.triangles().size() - 1));
}

/// Near the edge of stability, and often at 45°, where all triangles are alike.
std::pair<Problem, Scheme> runNearTheEdge(Sampler& sample, int degree) {
    Problem problem =
        onRamp({.alpha = sample.logUniform(0.003, 0.3), .cells = sample.whole(10, 22)});
    problem.set("angle", std::min(sample.uniform(25, 65), 45.0));
    if (degree == 1) {
        problem.set("alpha", sample.uniform(0.03, 0.12));
        problem.cells = 22;
        problem.lambda = sample.uniform(0.25, 0.31);
        return {problem,
                schemeFrom("dod:degree=1").with("kappa", 1 - sample.logUniform(0.002, 0.1))};
    }
    problem.lambda = sample.uniform(0.3, 0.7);
    const std::array schemes{schemeFrom("dod").with("kappa", 2 - sample.logUniform(0.01, 0.6)),
                             schemeFrom("dod").with("kappa", 2 - sample.logUniform(0.01, 0.6)),
                             schemeFrom("none"),
                             schemeFrom("state-redistribution:weights=original")};
    return {problem, schemes.at(sample.whole(0, 3))};
}

} // namespace

class RelayTest : public QObject {
    Q_OBJECT

private slots:
    static void theWorkedValuesOfDegreeZero() {
        struct Case {
            Problem problem = onRamp();
            const char* scheme;
            double gain;
            double burst;
            double growth;
        };
        const auto steep = [](int cells, double alpha, double lambda) {
            return onRamp({.alpha = alpha, .lambda = lambda, .cells = cells, .angle = 45});
        };
        for (const auto& [problem, text, gain, burst, growth] :
             std::vector<Case>{{onRamp(), "dod:kappa=1.5", 0.0673294, 0.117297, 2},
                               {steep(10, 0.15, 0.6), "none", 0.858476, 0.864835, 2.186},
                               {steep(10, 0.15, 0.65), "none", 1.43047, 8.56801, 13.76},
                               {steep(40, 0.03, 0.4), "dod:kappa=1.85", 0.701751, 0.70183, 2.7},
                               {steep(40, 0.03, 0.4), "dod:kappa=1.95", 2.18073, 1.43891e10, 4.0e9},
                               {steep(10, 0.001, 0.7), "state-redistribution:weights=original",
                                0.598476, 0.676214, 1.074}}) {
            const Analysis analysis = analysisOf(problem, schemeFrom(text));
            COMPARE_NEAR(analysis.relay.gain / gain, 1.0, 5e-6);
            COMPARE_NEAR(analysis.relay.burst.value_or(0) / burst, 1.0, 5e-6);
            QCOMPARE(analysis.verdict, gain > 1 ? Verdict::Unstable : Verdict::Stable);
            COMPARE_NEAR(worstGrowthOf(problem, schemeFrom(text), 1, 1500, 1e99) / growth, 1.0,
                         0.02);
        }
    }

    static void theWorkedValuesOfDegreeOne() {
        const Problem steep = onRamp({.alpha = 0.05, .lambda = 0.3, .cells = 40, .angle = 45});
        const Scheme scheme = schemeFrom("dod:degree=1");
        COMPARE_NEAR(analysisOf(onRamp({.lambda = 0.3}), scheme).relay.gain, 0.248516, 5e-7);
        COMPARE_NEAR(analysisOf(steep, scheme.with("kappa", 0.98)).relay.gain, 0.669234, 5e-7);
        COMPARE_NEAR(analysisOf(steep, scheme.with("kappa", 0.999)).relay.gain, 3.30929, 5e-6);
        QCOMPARE(analysisOf(steep, scheme.with("kappa", 0.98)).verdict, Verdict::Stable);
        QCOMPARE(analysisOf(steep, scheme.with("kappa", 1)).verdict, Verdict::Unstable);
        QVERIFY(!analysisOf(steep, scheme).relay.burst);
    }

    static void theSweepSolvesTheSystemOfTheWholeMesh() {
        Sampler sample(61);
        for (int trial = 0; trial < 4; ++trial) {
            auto [problem, scheme] = runNearTheEdge(sample, 1);
            problem.cells = 70;
            COMPARE_NEAR(analysisOf(problem, scheme).relay.gain / gainOnWholeMesh(problem, scheme),
                         1.0, 1e-6);
        }
    }

    static void theVerdictAgreesWithTheWorstGrowth_data() {
        QTest::addColumn<int>("degree");
        QTest::addColumn<int>("trials");
        QTest::newRow("degree 0") << 0 << 300;
        QTest::newRow("degree 1") << 1 << 36;
    }

    /// Among the runs whose eigenvalues look harmless, the rule catches all that can grow 100-fold,
    /// and few of those that it catches stay below 10.
    static void theVerdictAgreesWithTheWorstGrowth() {
        QFETCH(const int, degree);
        QFETCH(const int, trials);
        Sampler sample(62);
        int passed = 0;
        int alarms = 0;
        int falseAlarms = 0;
        for (int trial = 0; trial < trials; ++trial) {
            const auto [problem, scheme] = runNearTheEdge(sample, degree);
            const Analysis analysis = analysisOf(problem, scheme);
            if (!analysis.passesVonNeumann || analysis.hasGrowingEigenvalue()) {
                continue;
            }
            const bool isAlarm = analysis.verdict == Verdict::Unstable;
            const double growth =
                worstGrowthOf(problem, scheme, 1 + 2 * degree, 2000, isAlarm ? 10 : 100);
            QVERIFY2(isAlarm || growth < 100, scheme.text().c_str());
            QVERIFY(analysis.verdict != Verdict::Monotone ||
                    (growth < 1 + 1e-12 && analysis.relay.passes()));
            passed += isAlarm ? 0 : 1;
            alarms += isAlarm ? 1 : 0;
            falseAlarms += isAlarm && growth < 10 ? 1 : 0;
        }
        qInfo("%d passed; %d alarms, of which %d stay below 10", passed, alarms, falseAlarms);
        QVERIFY(passed > trials / 5 && alarms > trials / 10 && 2 * falseAlarms <= alarms);
    }

    static void aFineMeshOverflowsNothing() {
        const Problem fine = onRamp({.alpha = 0.03, .lambda = 0.3, .cells = 1024, .angle = 45});
        Problem coarse = fine;
        coarse.cells = 200;
        for (const char* text :
             {"dod:kappa=2", "dod:kappa=0.5", "dod:degree=1:kappa=0.999", "dod:degree=1"}) {
            const Relay relay = analysisOf(fine, schemeFrom(text)).relay;
            // At 45° all triangles are alike, so their number hardly matters. A small gain of
            // degree 1 is lost in round-off on so long a way, but stays small.
            const double expected = analysisOf(coarse, schemeFrom(text)).relay.gain;
            const bool isLost = !relay.burst && expected < 1;
            COMPARE_NEAR(relay.gain / expected, 1.0, isLost ? 0.5 : 0.02);
            QVERIFY(std::isfinite(relay.burst.value_or(0)));
        }
    }

    static void oneTriangleRelaysNothing() {
        const Problem problem = onRamp({.angle = 10});
        QCOMPARE(Mesh(problem).triangles().size(), 1U);
        const Relay relay = analysisOf(problem, schemeFrom("dod:kappa=1.9")).relay;
        QVERIFY(relay.gain == 0 && relay.burst == 0);
    }

    static void theTrackAndTheLargestStableLambdaFollowTheRule() {
        Problem problem = onRamp({.alpha = 0.03, .cells = 40, .angle = 45});
        const auto bands =
            verdictTrack(ramp::model(), problem, schemeFrom("dod"), "kappa", kappaKey().slider);
        QCOMPARE(bands.back().verdict, Verdict::Unstable);
        QVERIFY(bands.back().from > 1.85 && bands.back().from < 1.95);
        problem = onRamp({.alpha = 0.15, .angle = 45});
        const double lambda =
            largestStableLambda(ramp::model(), problem, schemeFrom("none")).value_or(0);
        QVERIFY(lambda > 0.6 && lambda < 0.65);
    }
};

ADD_TO_SUITE(RelayTest);

} // namespace cutcell::ramp

#include "relay_test.moc"
