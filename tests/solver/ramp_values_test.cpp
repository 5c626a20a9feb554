#include "tests/support/problems.h"
#include "tests/support/ramps.h"
#include "tests/support/suite.h"

// Values for N = 10, α = 0.001, λ = 0.4 and the box, which were worked out apart from this code.

namespace cutcell::ramp {

class RampValuesTest : public QObject {
    Q_OBJECT

    static constexpr Cell l{4, 1};
    static constexpr Cell t{5, 1};
    static constexpr Cell p{5, 2};

private slots:
    static void theMeshAtThirtyDegrees() {
        const Mesh mesh(onRamp());
        QCOMPARE(mesh.size(), 86);
        const auto count = [&](Shape shape) {
            return std::ranges::count(mesh.cutCells(), shape,
                                      [&](Cell cell) { return mesh.shapeOf(cell); });
        };
        QCOMPARE(count(Shape::Triangle), 4);
        QCOMPARE(count(Shape::Trapezoid), 4);
        QCOMPARE(count(Shape::Pentagon), 5);
        COMPARE_NEAR(mesh.start(), 0.159475500, 1e-9);
        COMPARE_NEAR(largestMonotoneLambda(mesh), 0.609442, 1e-6);
        QVERIFY(mesh.smallCell() == t);
        QCOMPARE(mesh.indexOf(t) + 1, 10);
        QCOMPARE(mesh.indexOf(p) + 1, 16);
    }

    static void aTinyTriangleKeepsItsDigitsAndALargeOneIsHalfACellAtMost() {
        const Mesh tiny(onRamp({.alpha = 1e-12, .cells = 1024}));
        COMPARE_NEAR(tiny.fractionOf(smallCellOf(tiny)) / 1e-12, 1.0, 1e-14);
        const Mesh large(onRamp({.alpha = 0.5}));
        COMPARE_NEAR(large.fractionOf(t), large.slope() / 2, 1e-15);
    }

    static void nodesOnTheRampMakeNoPhantomCells() {
        QCOMPARE(Mesh(onRamp({.angle = 45, .rampStart = 0.2})).size(), 72);
        const Problem grazing = onRamp({.angle = 45, .rampStart = 0.2 + 1e-12});
        const Mesh mesh(grazing);
        QCOMPARE(mesh.size(), 79);
        COMPARE_NEAR(mesh.fractionOf(smallCellOf(mesh)) / 5e-23, 1.0, 1e-3);
        QVERIFY(runOf(grazing, "dod", 20).extremes().greatest <= 1);
        const Mesh throughCorner(onRamp({.angle = 45, .rampStart = 1e-300}));
        QVERIFY(throughCorner.isWet(throughCorner.triangles().front().west()));
        QVERIFY(throughCorner.isWet(throughCorner.triangles().back().north()));
    }

    static void everySchemeAtDegreeZero() {
        struct Worked {
            const char* scheme;
            double inT;
            double inP;
            Extremes atStepTen;
            Verdict verdict;
        };
        using enum Verdict;
        const Mesh mesh(onRamp());
        for (const Worked& worked :
             {Worked{"none", 11.771323826, 0.465413792, {-2.10228e10, 2.94487e7}, Unstable},
              {"dod:kappa=0", 0, 0.481228964, {0, 1}, Monotone},
              {"dod:kappa=0.5", 0.5, 0.480557197, {0, 0.859675}, Monotone},
              {"dod", 1, 0.479885430, {0, 0.871417}, Monotone},
              {"dod:kappa=2", 2, 0.478541897, {-0.788073, 0.871677}, Unstable},
              {"merge", 0.480583284, 0.480583284, {0, 0.851451}, Monotone},
              {"state-redistribution", 0.480613643, 0.480583244, {0, 0.852976}, Monotone},
              {"state-redistribution:weights=original",
               0.495712125,
               0.480562958,
               {0, 0.854038},
               Stable}}) {
            Trajectory run = runOf(onRamp(), worked.scheme, 1);
            COMPARE_NEAR(run.state()(mesh.indexOf(t)), worked.inT, 1e-9);
            COMPARE_NEAR(run.state()(mesh.indexOf(p)), worked.inP, 1e-9);
            run.goTo(10);
            COMPARE_NEAR(run.extremes().least, worked.atStepTen.least,
                         5e-6 * -worked.atStepTen.least);
            COMPARE_NEAR(run.extremes().greatest, worked.atStepTen.greatest,
                         5e-6 * worked.atStepTen.greatest);
            QCOMPARE(analyze(mesh, 0.4, schemeFrom(worked.scheme)).verdict, worked.verdict);
        }
        COMPARE_NEAR(runOf(onRamp(), "dod:kappa=2", 3000).extremes().magnitude(), 17.9, 0.05);
        COMPARE_NEAR(analyze(mesh, 0.4, schemeFrom("state-redistribution:weights=original"))
                         .leastWeight.value_or(0),
                     -0.0131, 5e-5);
    }

    static void atFortyFiveDegreesAllTrianglesAreEqual() {
        const Problem problem = onRamp({.angle = 45});
        const Mesh mesh(problem);
        QCOMPARE(mesh.size(), 79);
        QCOMPARE(mesh.triangles().size(), 7U);
        for (const Cell triangle : mesh.triangles()) {
            COMPARE_NEAR(penaltyOn(triangle, mesh, 0.4, schemeFrom("none")).kappa, 12.649110641,
                         1e-9);
        }
        COMPARE_NEAR(runOf(problem, "dod", 1).state()(mesh.indexOf(smallCellOf(mesh).north())),
                     0.541622686, 1e-9);
    }

    static void etaAndLambdaCSetTheSamePenaltyAsKappa() {
        const Mesh mesh(onRamp());
        const double courant = 0.4 * std::sqrt(std::sqrt(0.75) / 0.001); // λ √(sin 2γ / α)
        COMPARE_NEAR(penaltyOn(t, mesh, 0.4, schemeFrom("dod:eta=0.9")).kappa, 0.1 * courant,
                     1e-12);
        COMPARE_NEAR(penaltyOn(t, mesh, 0.4, schemeFrom("dod:lambda-c=0.5")).oneMinusEta, 0.002,
                     1e-15);
        COMPARE_NEAR(penaltyOn(t, mesh, 0.01, schemeFrom("dod")).eta, 0.0, 0);
    }

    static void aSmallSpectralRadiusDoesNotMakeARunStable() {
        const Problem problem = onRamp({.lambda = 0.9, .cells = 40, .angle = 45});
        const Analysis analysis = analyze(Mesh(problem), problem.lambda, schemeFrom("dod"));
        QVERIFY(analysis.spectralRadius < 0.35);
        QCOMPARE(analysis.verdict, Verdict::Unstable);
        QVERIFY(runOf(problem, "dod", 50).extremes().magnitude() > 1e6);
    }

    static void trianglesThatEachGainMakeHugeValuesWithNoEigenvalueToShowIt() {
        const Problem problem = onRamp({.alpha = 0.15, .lambda = 0.7, .cells = 40, .angle = 45});
        // ν = λ/√α, and a triangle's eigenvalue is 1 − ν.
        COMPARE_NEAR(analyze(Mesh(problem), problem.lambda, schemeFrom("none")).spectralRadius,
                     0.7 / std::sqrt(0.15) - 1, 1e-12);
        Trajectory run = runOf(problem, "none", 0);
        double peak = 0;
        for (int step = 1; step < 400; ++step) {
            run.goTo(step);
            peak = std::max(peak, run.extremes().magnitude());
        }
        QVERIFY(peak > 1e10);
    }

    static void dodOpensThePathThatUpwindMisses() {
        const Mesh mesh(onRamp());
        const Row shares = trueSharesOf(p, mesh, 0.4);
        const Row weights = stencilOf(mesh, 0.4, schemeFrom("dod")).rowOf(p);
        for (const auto& [source, share, weight] : {std::tuple{p, 0.565312, 0.518771},
                                                    {p.west(), 0.372331, 0.465414},
                                                    {t, 0.001344, 0.001344},
                                                    {l, 0.061013, 0.014472}}) {
            COMPARE_NEAR(shares.at(source), share, 1e-6);
            COMPARE_NEAR(weights.at(source), weight, 1e-6);
        }
        QVERIFY(!stencilOf(mesh, 0.4, schemeFrom("none")).rowOf(p).contains(l));
        QCOMPARE(trueSharesOf(t, mesh, 0.4), (Row{{l, 1}}));
    }

    static void theFirstStepAtDegreeOne() {
        const Mesh mesh(onRamp());
        const Trajectory run = runOf(onRamp({.lambda = 0.4 / 3}), "dod:degree=1", 1);
        COMPARE_NEAR(run.state()(mesh.indexOf(l), 0), 1.00019509, 1e-8);
        COMPARE_NEAR(run.state()(mesh.indexOf(t), 0), 0.49951201, 1e-8);
        COMPARE_NEAR(run.state()(mesh.indexOf(p), 0), 0.16700034, 1e-8);
    }

    static void atDegreeOneTheUncutCellsSetTheLimit() {
        for (const auto& [angle, limit] :
             {std::pair{10.0, 0.320}, {20.0, 0.316}, {30.0, 0.322}, {40.0, 0.340}, {45.0, 0.353}}) {
            const Mesh mesh(onRamp({.alpha = 1e-12, .angle = angle}));
            QCOMPARE(analyze(mesh, limit - 0.001, schemeFrom("dod:degree=1")).verdict,
                     Verdict::Stable);
            QCOMPARE(analyze(mesh, limit + 0.002, schemeFrom("dod:degree=1")).verdict,
                     Verdict::Unstable);
            QCOMPARE(analyze(mesh, 0.1, schemeFrom("none:degree=1")).verdict, Verdict::Unstable);
            // A tiny triangle has the eigenvalue −2κ, and Heun's factor for −2.4 is 1.48.
            COMPARE_NEAR(analyze(mesh, 0.1, schemeFrom("dod:degree=1:kappa=1.2")).spectralRadius,
                         1.48, 1e-3);
        }
    }

    static void errorsOfTheSine() {
        struct Worked {
            double angle;
            int degree;
            double Errors::* norm;
            std::array<double, 3> errors;
        };
        for (const Worked& worked : {Worked{30, 0, &Errors::l2, {9.5170e-2, 5.0165e-2, 2.5938e-2}},
                                     {30, 0, &Errors::linf, {3.2021e-1, 2.1251e-1, 1.2953e-1}},
                                     {30, 1, &Errors::l2, {3.2728e-3, 8.1360e-4, 2.0463e-4}},
                                     {30, 1, &Errors::linf, {2.5815e-2, 7.6635e-3, 2.8629e-3}},
                                     {45, 1, &Errors::l2, {3.0580e-3, 7.6428e-4, 1.9397e-4}}}) {
            int cells = 20;
            for (const double error : worked.errors) {
                const Problem problem = onRamp({.lambda = worked.degree == 0 ? 0.4 : 0.4 / 3,
                                                .cells = cells,
                                                .initial = "sine",
                                                .angle = worked.angle,
                                                .rampStart = 0.2001});
                const Trajectory run = runOf(problem, worked.degree == 0 ? "dod" : "dod:degree=1",
                                             qRound(0.5 / problem.timeStep()));
                COMPARE_NEAR(Experiment(problem).measure(run).errors.*worked.norm, error,
                             1e-4 * error);
                cells *= 2;
            }
        }
    }

    static void theBoxIsProjectedAndMeasuredExactly() {
        // On 15 cells each of its edges halves a column of cells, where the error is ½.
        const Problem problem = onRamp({.cells = 15, .rampStart = 0.6});
        const Errors errors = Experiment(problem).measure(runOf(problem, "dod", 0)).errors;
        COMPARE_NEAR(errors.l1, 2 * 0.5 / 15, 1e-14);
        COMPARE_NEAR(errors.l2, std::sqrt(2 * 0.25 / 15), 1e-14);
        COMPARE_NEAR(errors.linf, 0.5, 1e-14);
        // A line through a step of 1 runs from −¼ to 1¼, and is off by ½ at the step.
        COMPARE_NEAR(Experiment(problem).measure(runOf(problem, "dod:degree=1", 0)).errors.linf,
                     0.5, 1e-14);
        const Trajectory impulse = runOf(onRamp({.initial = "impulse"}), "dod", 0);
        QCOMPARE(impulse.state()(Mesh(onRamp()).indexOf(l)), 1.0);
        COMPARE_NEAR(impulse.state().sum(), 1.0, 1e-15);
    }

    static void whatDoesNotApplyIsRefusedByName() {
        VERIFY_CONTAINS(refusal([] { schemeFrom("ghost"); }), "\"ghost\"");
        VERIFY_CONTAINS(refusal([] { schemeFrom("dod:limiter=mc"); }), "\"limiter\"");
        VERIFY_CONTAINS(refusal([] { schemeFrom("dod:degree=2"); }), "0 to 1");
        VERIFY_CONTAINS(refusal([] { runOf(onRamp({.initial = "sqrt(x)"}), "dod", 2); }),
                        "is not finite at x = -0.03");
        VERIFY_CONTAINS(
            refusal([] { runOf(onRamp({.initial = "impulse", .rampStart = 0.99}), "dod", 0); }),
            "no triangle");
    }
};

ADD_TO_SUITE(RampValuesTest);

} // namespace cutcell::ramp

#include "ramp_values_test.moc"
