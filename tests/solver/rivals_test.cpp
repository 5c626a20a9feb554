#include "solver/line/analysis/monotonicity.h"
#include "tests/support/problems.h"
#include "tests/support/sampling.h"
#include "tests/support/suite.h"

#include <Eigen/LU>

namespace cutcell {

/// The schemes' closed-form weights against their definitions, carried out step by step.
class RivalsTest : public QObject {
    Q_OBJECT

    static constexpr double alpha = 0.07;
    static constexpr double lambda = 0.45;
    static constexpr int left = 4;
    static constexpr int cut = 5;
    static constexpr int right = 6;

    static Problem problem() { return onLine({.alpha = alpha, .lambda = lambda}); }
    static State data() { return Sampler(30).state(problem()); }
    static State upwind(const State& u) { return stepped(problem(), lineScheme("none"), u); }

    static double distance(const char* scheme, const State& expected) {
        return (stepped(problem(), lineScheme(scheme), data()) - expected).abs().maxCoeff();
    }

    static State redistributed(State u, double w) {
        const double mean =
            (alpha * u(cut) + w * (1 - alpha) * u(right)) / (alpha + w * (1 - alpha));
        u(cut) = mean;
        u(right) = w * mean + (1 - w) * u(right);
        return u;
    }

private slots:
    static void merging() {
        State merged = redistributed(data(), 1);
        const double after = merged(cut) - lambda * (merged(cut) - merged(left));
        merged = upwind(merged);
        merged(cut) = merged(right) = after;
        COMPARE_NEAR(distance("merge", merged), 0.0, 1e-14);
    }

    static void hBox() {
        const State u = data();
        const double atCut = (1 - alpha) * u(left) + alpha * u(cut);
        const double afterRight = alpha * u(cut) + (1 - alpha) * u(right);
        State next = upwind(u);
        next(cut) = u(cut) - lambda / alpha * (atCut - u(left));
        next(right) = u(right) - lambda / (1 - alpha) * (afterRight - atCut);
        next(right + 1) = u(right + 1) - lambda * (u(right + 1) - afterRight);
        COMPARE_NEAR(distance("h-box", next), 0.0, 1e-14);
    }

    static void fluxRedistribution() {
        State divergence = data() - upwind(data());
        const double mean =
            (divergence(left) + alpha * divergence(cut) + (1 - alpha) * divergence(right)) / 2;
        const double gain = alpha * (1 - alpha) * (divergence(cut) - mean) / (2 - alpha);
        divergence(cut) = alpha * divergence(cut) + (1 - alpha) * mean;
        divergence(left) += gain;
        divergence(right) += gain;
        COMPARE_NEAR(distance("flux-redistribution", data() - divergence), 0.0, 1e-14);
    }

    static void stateRedistribution() {
        COMPARE_NEAR(distance("state-redistribution", redistributed(upwind(data()), 1 - 2 * alpha)),
                     0.0, 1e-14);
        COMPARE_NEAR(
            distance("state-redistribution:weights=original", redistributed(upwind(data()), 0.5)),
            0.0, 1e-14);
        Problem smooth = problem();
        smooth.initial = "sine";
        const State premerged =
            solved(smooth, lineScheme("state-redistribution:weights=original:premerge=1"), 0);
        COMPARE_NEAR(
            (premerged - redistributed(Experiment(smooth).averages(), 0.5)).abs().maxCoeff(), 0.0,
            1e-15);
        // For w = ½ and α → 0, the old Q has the weight (1 − λ)/2 − λ in the new: not negative up
        // to λ = ⅓.
        const Scheme original = lineScheme("state-redistribution:weights=original");
        QCOMPARE(analyze(onLine({.lambda = 0.33}), original).keepsPremergedBounds, true);
        QCOMPARE(analyze(onLine({.lambda = 0.34}), original).keepsPremergedBounds, false);
    }

    static void theThetaSchemeSolvesItsSystem() {
        using Matrix = Eigen::MatrixX<long double>;
        Sampler sample(31);
        for (int trial = 0; trial < 300; ++trial) {
            Problem random = sample.problem();
            random.set("alpha", sample.logUniform(1e-3, 0.5));
            const Scheme base =
                lineScheme(std::array{"none", "dod:kappa=1.7", "ghost:eta2=-0.3"}.at(trial % 3));
            const double theta = sample.uniform(0.01, 1);
            const State u = sample.state(random);
            const Matrix one = Matrix::Identity(u.rows(), u.rows());
            const Matrix change = Weights(random, base).matrix().cast<long double>() - one;
            const Matrix expected =
                (one - theta * change)
                    .fullPivLu()
                    .solve((one + (1 - theta) * change) * u.matrix().cast<long double>());
            const State next = stepped(random, base.with("theta", theta), u);
            COMPARE_NEAR((next - expected.cast<double>().array()).abs().maxCoeff(), 0.0,
                         1e-11 * next.abs().maxCoeff());
        }
    }

    static void theThetaSchemeIsMonotoneWhereItShouldBe() {
        Sampler sample(32);
        for (int trial = 0; trial < 300; ++trial) {
            Problem random = sample.problem();
            const double theta = sample.uniform(0.01, 1);
            random.lambda = std::min(2.0, random.lambda / (1 - theta));
            const Scheme scheme = dodWith(sample.uniform(0, 1 / (1 - theta))).with("theta", theta);
            QCOMPARE(verdictOf(random, scheme), Verdict::Monotone);
            const State u = sample.state(random);
            COMPARE_NEAR(massOf(random, stepped(random, scheme, u)), massOf(random, u), 1e-14);
        }
        // k₁'s own weight is (1 − (1 − θ)κ)/(1 + θκ), so θ = ½ allows κ ≤ 2.
        const Range window =
            etaWindow(onLine({.cells = 64}), lineScheme("dod:theta=0.5")).value_or(Range());
        COMPARE_NEAR(window.low, 0.995, 1e-12);
        QCOMPARE(window.high, 1.0);
        QCOMPARE(verdictOf(onLine({.alpha = 1e-12, .lambda = 2}), lineScheme("none:theta=1")),
                 Verdict::Monotone);
        VERIFY_CONTAINS(refusal([] {
                            return makeStepper(onLine({.cells = 1000}),
                                               lineScheme("dod:kappa=-1:theta=1"));
                        }),
                        "singular");
    }

    static void aKeyThatDoesNotApplyIsRefusedByName() {
        for (const auto& bad : {std::pair{"dod:degree=1:theta=0.5", "theta"},
                                {"none:time=heun:theta=1", "theta"},
                                {"dod:limiter=mc", "limiter"},
                                {"dod:degree=2:limiter=mc", "limiter"},
                                {"ghost:degree=1", "degree"},
                                {"none:lambda-c=1", "lambda-c"},
                                {"dod:kappa=1:lambda-c=1", "lambda-c"}}) {
            VERIFY_CONTAINS(refusal([&] { lineScheme(bad.first); }), bad.second);
        }
        QCOMPARE(lineScheme("dod:degree=1:limiter=mc").with("degree", 2).text(), "dod:degree=2");
    }
};

ADD_TO_SUITE(RivalsTest);

} // namespace cutcell

#include "rivals_test.moc"
