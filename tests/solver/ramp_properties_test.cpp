#include "solver/ramp/stepping/stencil_stepper.h"
#include "tests/support/problems.h"
#include "tests/support/ramps.h"
#include "tests/support/suite.h"

namespace cutcell::ramp {

class RampPropertiesTest : public QObject {
    Q_OBJECT

    static constexpr std::array cures{"dod", "dod:kappa=0.3", "merge", "state-redistribution",
                                      "state-redistribution:weights=original"};

    static double massOf(const Mesh& mesh, const State& state) {
        double mass = 0;
        for (const Cell cell : wetCellsOf(mesh)) {
            mass += mesh.fractionOf(cell) * state(mesh.indexOf(cell), 0);
        }
        return mass;
    }

    /// Through the right side and the top, in unit time.
    static double outflowOf(const Mesh& mesh, const State& state) {
        const int last = mesh.cellsPerSide() - 1;
        double outflow = 0;
        for (const Cell cell : wetCellsOf(mesh)) {
            const Point lengths(cell.i == last ? mesh.westLength({last + 1, cell.j}) : 0,
                                cell.j == last ? mesh.southLength(cell.north()) : 0);
            outflow += mesh.flow().dot(lengths) * state(mesh.indexOf(cell), 0);
        }
        return outflow;
    }

private slots:
    static void areasAddUpAndEachCellPassesOnWhatItGets() {
        Sampler sample(41);
        for (int trial = 0; trial < 500; ++trial) {
            const Problem problem = randomRamp(sample);
            const Mesh mesh(problem);
            double area = 0;
            for (const Cell cell : wetCellsOf(mesh)) {
                area += mesh.fractionOf(cell);
                COMPARE_NEAR(areaOf(mesh.polygonOf(cell)) / mesh.fractionOf(cell), 1.0, 1e-12);
                const Point out(mesh.westLength({cell.i + 1, cell.j}),
                                mesh.southLength(cell.north()));
                COMPARE_NEAR(mesh.flow().dot(out) / mesh.inflowOf(cell), 1.0, 1e-12);
            }
            const double underRamp = mesh.slope() * std::pow(1 - mesh.start(), 2) / 2;
            COMPARE_NEAR(area / (problem.cells * problem.cells), 1 - underRamp, 1e-13);
            QVERIFY(largestMonotoneLambda(mesh) >= (1 - 1e-12) / (2 * mesh.flow().x()));
            for (const Cell triangle : mesh.triangles()) {
                for (const Cell neighbour : {triangle.west(), triangle.north()}) {
                    QVERIFY(mesh.isWet(neighbour) && mesh.shapeOf(neighbour) != Shape::Triangle);
                }
            }
        }
    }

    static void constantsAreKeptExactly() {
        Sampler sample(42);
        for (int trial = 0; trial < 40; ++trial) {
            Problem problem = randomRamp(sample);
            problem.initial = "0.7";
            for (const char* scheme : {"none", "dod:kappa=2", "merge", "state-redistribution",
                                       "none:degree=1", "dod:degree=1"}) {
                QVERIFY2((runOf(problem, scheme, 5).state().col(0) == 0.7).all(), scheme);
            }
        }
    }

    static void massBalancesInflowAndOutflow() {
        Sampler sample(43);
        for (int trial = 0; trial < 60; ++trial) {
            Problem problem = randomRamp(sample);
            problem.initial = "1 + x - 2y";
            const Mesh mesh(problem);
            const Point& flow = mesh.flow();
            for (const char* scheme : {"dod", "dod:kappa=2", "state-redistribution"}) {
                Trajectory run = runOf(problem, scheme, 3);
                const State before = run.state();
                run.goTo(4);
                // The data are linear, so the mean over a side is the value in its middle.
                const Point shift = problem.timeAt(3) * flow;
                const auto exact = [&](double x, double y) {
                    return 1 + (x - shift.x()) - 2 * (y - shift.y());
                };
                const double inflow =
                    problem.cells * (flow.x() * exact(0, 0.5) +
                                     flow.y() * mesh.start() * exact(mesh.start() / 2, 0));
                COMPARE_NEAR(massOf(mesh, run.state()) - massOf(mesh, before),
                             problem.lambda * (inflow - outflowOf(mesh, before)), 1e-11);
            }
        }
    }

    static void everySchemeKeepsTheMassOfABoxThatHasNotLeft() {
        Sampler sample(44);
        for (int trial = 0; trial < 60; ++trial) {
            Problem problem = randomRamp(sample);
            problem.cells += 20;
            problem.lambda /= 2;
            problem.initial = "0.1 < x < 0.5 and 0.02 < y < 0.5";
            const Mesh mesh(problem);
            for (const char* scheme :
                 {"merge", "state-redistribution:weights=original", "dod:degree=1"}) {
                Trajectory run = runOf(problem, scheme, 0);
                const double before = massOf(mesh, run.state());
                run.goTo(2);
                QCOMPARE(run.step(), 2);
                COMPARE_NEAR(massOf(mesh, run.state()), before, 1e-10);
            }
        }
    }

    static void degreeOneKeepsLinearSolutions() {
        Sampler sample(45);
        for (int trial = 0; trial < 100; ++trial) {
            Problem problem = randomRamp(sample);
            problem.lambda /= 2;
            problem.initial = "1 + 2x - 3y";
            QVERIFY(Experiment(problem).measure(runOf(problem, "dod:degree=1", 20)).errors.linf <
                    1e-11);
        }
    }

    static void aMonotoneRunStaysInItsBounds() {
        Sampler sample(46);
        for (int trial = 0; trial < 100; ++trial) {
            Problem problem = randomRamp(sample);
            problem.initial = trial % 2 == 0 ? "box" : "sin(9xy) + (x < -0.1)";
            const Experiment experiment(problem);
            const Bounds bounds = experiment.boundsUpTo(schemeFrom("none"), 30);
            for (const char* scheme : cures) {
                const bool isMonotone =
                    analyze(experiment.mesh(), problem.lambda, schemeFrom(scheme)).verdict ==
                    Verdict::Monotone;
                // λ ≤ ½ suits every angle.
                QVERIFY2(isMonotone || QString(scheme).endsWith("original"), scheme);
                Trajectory run = experiment.start(schemeFrom(scheme));
                for (int step = 1; step <= 30 && isMonotone; ++step) {
                    run.goTo(step);
                    QVERIFY2(!bounds.areLeftBy(run.extremes()), scheme);
                }
            }
        }
    }

    /// Data of 1 on the source of a negative weight and 0 elsewhere undershoot in one step.
    static void aRunThatIsNotMonotoneCanLeaveItsBounds() {
        Sampler sample(48);
        int exposed = 0;
        for (int trial = 0; trial < 300; ++trial) {
            Problem problem = randomRamp(sample);
            problem.lambda = sample.uniform(0.05, 0.9);
            const Mesh mesh(problem);
            const Scheme scheme = trial % 2 == 0
                                      ? schemeFrom("dod").with("kappa", sample.uniform(-0.5, 2))
                                      : Scheme(*schemeTypes().at(sample.whole(0, 3)));
            const Stencil stencil = stencilOf(mesh, problem.lambda, scheme);
            StencilStepper stepper(mesh, problem.lambda, stencil,
                                   Inflow(std::make_shared<ExactSolution>(problem, mesh), mesh));
            bool undershoots = false;
            for (int source = 0; source < mesh.size() && !undershoots; ++source) {
                State impulse = State::Zero(mesh.size(), 1);
                State next = impulse;
                impulse(source) = 1;
                undershoots = stepper.step(impulse, next).least < -1e-14;
            }
            const Analysis analysis = analyze(mesh, problem.lambda, scheme);
            if (const double least = analysis.leastWeight.value_or(0);
                least == 0 || std::abs(least) > 1e-13) {
                QCOMPARE(undershoots, analysis.verdict != Verdict::Monotone);
            }
            exposed += undershoots ? 1 : 0;
        }
        QVERIFY(exposed > 50 && exposed < 250);
    }

    static void dodIsMonotoneJustInItsWindow() {
        Sampler sample(47);
        for (int trial = 0; trial < 500; ++trial) {
            const Mesh mesh(randomRamp(sample));
            const double lambda = sample.uniform(0.05, 0.9);
            const double kappa = sample.uniform(-0.3, 1.8);
            const bool isInWindow = std::ranges::all_of(mesh.triangles(), [&](Cell triangle) {
                const double courant =
                    lambda * std::sqrt(2 * mesh.flow().prod() / mesh.fractionOf(triangle));
                return kappa >= 0 && std::min(kappa, courant) <= 1;
            });
            QCOMPARE(analyze(mesh, lambda, schemeFrom("dod").with("kappa", kappa)).verdict ==
                         Verdict::Monotone,
                     isInWindow && lambda <= largestMonotoneLambda(mesh));
        }
    }

    static void trueSharesAddUpToOne() {
        Sampler sample(48);
        for (int trial = 0; trial < 100; ++trial) {
            const Mesh mesh(randomRamp(sample));
            const double lambda = sample.uniform(0.01, 2);
            for (const Cell cell : mesh.cutCells()) {
                double sum = 0;
                for (const auto& [source, share] : trueSharesOf(cell, mesh, lambda)) {
                    QVERIFY(source.isOutside() || mesh.isWet(source));
                    sum += share;
                }
                COMPARE_NEAR(sum, 1.0, 1e-12);
            }
        }
    }

    static void aLeapFindsTheExtremesThatSingleStepsDo() {
        Sampler sample(49);
        for (int trial = 0; trial < 40; ++trial) {
            Problem problem = randomRamp(sample);
            problem.lambda = sample.uniform(0.1, 1.1);
            problem.initial = "sin(9xy) + (x < 0.3)";
            Trajectory single = runOf(problem, "dod:kappa=1.7", 0);
            Extremes reached = single.extremes();
            for (int step = 1; step <= 20; ++step) {
                single.goTo(step);
                reached.include(extremesOfAverages(single.state()));
            }
            const Trajectory leap = runOf(problem, "dod:kappa=1.7", 20);
            QVERIFY(leap.extremes() == extremesOfAverages(single.state()));
            QCOMPARE(leap.reached().least, reached.least);
            QCOMPARE(leap.reached().greatest, reached.greatest);
        }
    }

    static void goingBackMeetsTheSameInflow() {
        const Problem problem = onRamp({.initial = "sine"});
        Trajectory run = Experiment(problem).start(schemeFrom("dod"), 1U << 20U);
        run.goTo(60);
        run.goTo(37);
        QVERIFY((run.state() == runOf(problem, "dod", 37).state()).all());
    }
};

ADD_TO_SUITE(RampPropertiesTest);

} // namespace cutcell::ramp

#include "ramp_properties_test.moc"
