#include "solver/line/analysis/affine_region.h"
#include "solver/line/analysis/experiment.h"
#include "solver/line/analysis/monotonicity.h"
#include "solver/line/mesh/initial_data.h"
#include "solver/studies/history.h"
#include "solver/studies/verdict_search.h"
#include "solver/verdicts/verdict_map.h"
#include "tests/support/problems.h"
#include "tests/support/sampling.h"
#include "tests/support/suite.h"

#include <numbers>

namespace cutcell {

class AnalysisTest : public QObject {
    Q_OBJECT

    static Scheme anyScheme(Sampler& sample) {
        const SchemeType* const type =
            lineSchemeTypes()[sample.whole(0, static_cast<int>(lineSchemeTypes().size()) - 1)];
        Scheme scheme = lineScheme(type->name);
        for (const auto& [key, value] :
             {std::pair<const char*, double>{"kappa", sample.uniform(-0.5, 3)},
              {"eta2", sample.whole(0, 1) * sample.uniform(-1, 1)},
              {"theta", sample.whole(0, 1) * sample.uniform(0, 1)},
              {"weights", sample.whole(0, 1)}}) {
            scheme = type->hasKey(key) ? scheme.with(key, value) : scheme;
        }
        return scheme;
    }

private slots:
    static void theVerdictAgreesWithTheClosedFormWindow() {
        Sampler sample(20);
        for (int trial = 0; trial < 500; ++trial) {
            Problem problem = sample.problem();
            problem.lambda =
                std::array{problem.lambda, 1 - problem.alpha(), 1.0, sample.uniform(0.001, 2)}.at(
                    trial % 4);
            const bool hasWindow = problem.lambda <= 1 - problem.alpha();
            const double low = std::max(0.0, 1 - problem.alpha() / problem.lambda);
            const auto window = etaWindow(problem, dodWith(1));
            QCOMPARE(window.has_value(), hasWindow);
            COMPARE_NEAR(window.value_or(Range{low, 1}).low, low, 1e-15);
            const double margin = 1e-3 * (1 - low);
            for (const double eta : {low - margin, low, (low + 1) / 2, 1.0, 1 + margin}) {
                const bool isMonotone =
                    verdictOf(problem, lineScheme("dod").with("eta", eta)) == Verdict::Monotone;
                QCOMPARE(isMonotone, hasWindow && eta >= low && eta <= 1);
            }
        }
    }

    static void monotoneNeverOvershootsAndShowMeAlwaysDoes() {
        Sampler sample(21);
        int monotone = 0;
        int shown = 0;
        for (int trial = 0; trial < 1000; ++trial) {
            Problem problem = sample.problem();
            problem.lambda = sample.uniform(0.001, 1.3);
            problem.cells = trial % 20 == 0 ? sample.whole(66, 5000) : problem.cells;
            const Scheme scheme = anyScheme(sample);
            const Analysis analysis = analyze(problem, scheme);
            if (analysis.verdict == Verdict::Monotone) {
                const State u = (sample.state(problem) > 0).cast<double>();
                QVERIFY2(!(Bounds{{0, 1}}.areLeftBy(
                             extremesOfAverages(stepped(problem, scheme, u, sample.whole(1, 5))))),
                         scheme.text().c_str());
                ++monotone;
            }
            const auto found = findCounterexample(problem, scheme, analysis);
            if (const auto* const example = std::get_if<Counterexample>(&found)) {
                problem.drawn = example->data;
                QVERIFY2(Experiment(problem).bounds(scheme).excess(
                             solved(problem, scheme, 1)(example->cell)) > 0,
                         scheme.text().c_str());
                ++shown;
            }
        }
        QVERIFY(monotone > 200 && shown > 200);
    }

    static void showMeSaysWhyNot() {
        const auto reason = [](const char* text) {
            const Scheme scheme = lineScheme(text);
            return std::get<NoCounterexample>(
                findCounterexample(onLine(), scheme, analyze(onLine(), scheme)));
        };
        QCOMPARE(reason("dod"), NoCounterexample::IsMonotone);
        QCOMPARE(reason("dod:kappa=1.000000000001"), NoCounterexample::IsRoundOff);
        QCOMPARE(reason("state-redistribution:weights=original:premerge=1"),
                 NoCounterexample::IsPremerged);
        QCOMPARE(reason("dod:degree=1"), NoCounterexample::HasNoWeights);
    }

    /// As α → 0 the small cell drops out: what is left is 1 − λ/α, and upwind's circle.
    static void theSpectrumIsRightWhereEntriesReach1e11() {
        for (const int cells : {10, 65}) {
            const Analysis analysis =
                analyze(onLine({.alpha = 1e-12, .cells = cells}), lineScheme("none"));
            COMPARE_NEAR(analysis.spectralRadius / (4e11 - 1), 1.0, 1e-13);
            COMPARE_NEAR(analysis.ofSmallCell.at(0).real(), -analysis.spectralRadius, 1e-3);
            QCOMPARE(std::ssize(analysis.spectrum), cells + 1);
            for (int mode = 0; mode < cells; ++mode) {
                const Complex expected = 0.6 + std::polar(0.4, 2 * std::numbers::pi * mode / cells);
                QVERIFY(std::ranges::any_of(
                    analysis.spectrum, [&](Complex z) { return std::abs(z - expected) < 1e-10; }));
            }
        }
    }

    static void theGhostDemandsMeetOnceAlphaPassesLambda() {
        const Polygon plane{{-9, -9}, {9, -9}, {9, 9}, {-9, 9}};
        QVERIFY(
            AffineDemands(onLine({.alpha = 1e-12}), lineScheme("ghost")).monotoneIn(plane).empty());
        QVERIFY(AffineDemands(onLine({.alpha = 0.3999}), lineScheme("ghost"))
                    .monotoneIn(plane)
                    .empty());
        QVERIFY(
            !AffineDemands(onLine({.alpha = 0.4}), lineScheme("ghost")).monotoneIn(plane).empty());
        const Polygon triangle =
            AffineDemands(onLine({.alpha = 0.45}), lineScheme("ghost")).monotoneIn(plane);
        QCOMPARE(triangle.size(), 3U);
        const Eigen::Vector2d corners = triangle[0] + triangle[1] + triangle[2];
        COMPARE_NEAR((corners - Eigen::Vector2d(-0.125, -0.125)).norm(), 0.0,
                     1e-12); // 1 − α/λ on either axis
    }

    static void aMapIsRefinedAlongItsEdges() {
        const auto inDisc = [](double x, double y) { return std::hypot(x, y) < 0.7; };
        const VerdictMap map = mapVerdicts({{-1, 1}, {-1, 1}, 10, 10}, inDisc, inDisc);
        QCOMPARE(map.stable.size(), 1U);
        QVERIFY(map.stable[0].size() > 40);
        for (const Eigen::Vector2d& corner : map.stable[0]) {
            COMPARE_NEAR(corner.norm(), 0.7, 0.2 / 32);
        }
        const auto inRing = [&](double x, double y) {
            return inDisc(x, y) && std::hypot(x, y) >= 0.3;
        };
        const VerdictMap ring = mapVerdicts({{-1, 1}, {-1, 1}, 10, 10}, inRing, inDisc);
        QCOMPARE(ring.at({0.01, 0.28}), Verdict::Stable);
        QCOMPARE(ring.at({0.01, 0.32}), Verdict::Monotone);
        QCOMPARE(ring.at({0.72, 0.01}), Verdict::Unstable);
    }

    static void theShortCutsToAVerdictAgreeWithTheWholeAnalysis() {
        Sampler sample(51);
        for (int trial = 0; trial < 400; ++trial) {
            Problem problem = sample.problem();
            problem.lambda = sample.uniform(0.01, 1.3);
            const Scheme scheme = trial % 2 == 0
                                      ? dodWith(sample.uniform(-0.5, 3))
                                      : lineScheme("ghost").with("eta2", sample.uniform(-1, 1));
            QCOMPARE(verdictOf(problem, scheme), analyze(problem, scheme).verdict);
        }
        QVERIFY(hasRealEigenvalueBeyondOne(Eigen::Vector2d(0.5, -1.01).asDiagonal()));
        QVERIFY(!hasRealEigenvalueBeyondOne(Eigen::Vector2d(1, -1).asDiagonal()));
    }

    static void aStraightEdgeCostsTwoTestsAtEachCrossing() {
        int testsBetweenNodes = 0;
        const auto isLeft = [&](double x, double /*y*/) {
            testsBetweenNodes += 2 * x != std::round(2 * x) ? 1 : 0;
            return x < 4.3;
        };
        const Outlines outlines = RegionTracer({{0, 10}, {0, 10}, 10, 10}, isLeft, {}).fine();
        QVERIFY(isEnclosed({4.27, 5.1}, outlines) && !isEnclosed({4.31, 5.1}, outlines));
        QVERIFY(testsBetweenNodes < 3 * 21); // bisection takes 5 at each of the 21 crossings
    }

    static void measuresOfThePapersFirstStep() {
        const Experiment experiment(onLine());
        const Measures measures = historyOf(experiment, dodWith(2), 25).at(1);
        const double right = (0.4 - 0.002) / 0.999;
        QCOMPARE(measures.extremes.greatest, 2.0);
        QCOMPARE(measures.smallCell, 2.0);
        COMPARE_NEAR(measures.variation, 4.0, 1e-14);
        COMPARE_NEAR(measures.massDrift, 0.0, 1e-16);
        COMPARE_NEAR(measures.errors.linf, 1.0, 1e-14);
        // The exact box covers [0.14, 0.54].
        COMPARE_NEAR(measures.errors.l1,
                     2 * 0.04 * 0.6 + 0.0001 + 0.0399 * (1 - right) + 0.06 * right, 1e-15);
    }

    static void exactTransportHasNoError() {
        const Problem problem = onLine({.alpha = 1e-12, .lambda = 1, .cells = 30});
        for (const Measures& measures :
             historyOf(Experiment(problem), lineScheme("advect-average"), 70)) {
            COMPARE_NEAR(measures.errors.linf, 0.0, 1e-11);
        }
    }

    static void aJumpOnAFaceOfTheSmallCellIsNoError() {
        const Experiment formula(onLine({.alpha = 1e-12, .initial = "(x>=0.1)*(x<=0.5)"}));
        QCOMPARE(errorsOf(formula, formula.averages(), 0).linf, 0.0);
        // After three steps the front is on the cut. The largest error is at the tail: 0.9³.
        const Experiment onCut(onLine({.alpha = 0.3, .lambda = 0.1}));
        COMPARE_NEAR(historyOf(onCut, dodWith(1), 3).back().errors.linf, 0.729, 1e-14);
    }

    static void aStableIslandIsFound() {
        const Problem problem = onLine({.alpha = 0.3, .lambda = 0.8});
        QCOMPARE(verdictOf(problem, dodWith(2.05)), Verdict::Stable);
        QVERIFY(largestStableLambda(line::model(), problem, dodWith(2.05)) >= 0.8);
    }

    static void drawnDataSurviveANewMesh() {
        Problem problem = onLine();
        DrawnData drawn = drawnFrom(Experiment(problem).averages(), Mesh(problem));
        drawCell(drawn, Mesh(problem), 5, 0.7);
        drawCell(drawn, Mesh(problem), 6, -1);
        drawCell(drawn, Mesh(problem), 10, 3);
        problem.drawn = parseDrawn(formatDrawn(drawn));
        QVERIFY(
            (Experiment(problem).averages() == Eigen::ArrayXd{{0, 1, 1, 1, 1, 0.7, -1, 0, 0, 0, 3}})
                .all());
        problem.set("alpha", 1e-12);
        problem.cells = 5;
        COMPARE_NEAR((Experiment(problem).averages() - Eigen::ArrayXd{{0.5, 1, 0.7, 0, 0, 1.5}})
                         .abs()
                         .maxCoeff(),
                     0.0, 1e-11);
        VERIFY_CONTAINS(refusal([] { parseDrawn("1;0.5:1;0.2:0"); }), "ascend");
    }
};

ADD_TO_SUITE(AnalysisTest);

} // namespace cutcell

#include "analysis_test.moc"
