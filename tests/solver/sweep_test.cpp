#include "solver/studies/sweeper.h"
#include "tests/support/sampling.h"
#include "tests/support/suite.h"

namespace cutcell {
namespace {

constexpr SweepNeeds allButLambda{
    .stability = true, .steps = true, .measures = true, .smallCellError = true};

SweepRow sweptAt(const Problem& problem, const std::string& scheme, double kappa, int step) {
    return Sweeper().solve(
        {&line::model(), problem, {lineScheme(scheme)}, {}, "kappa", allButLambda}, {kappa},
        step)[0][0];
}

std::vector<double> numbersIn(const SweepRows& rows) {
    std::vector<double> numbers;
    for (const auto& ofValue : rows) {
        for (const SweepRow& row : ofValue) {
            for (const double number :
                 {row.kappa, row.smallCell, row.errors.l2, row.overshoot, row.smallCellError}) {
                numbers.push_back(std::isnan(number) ? -1 : number);
            }
        }
    }
    return numbers;
}

} // namespace

class SweepTest : public QObject {
    Q_OBJECT

private slots:
    static void theWorkedValues() {
        struct Worked {
            const char* data;
            const char* scheme;
            double lambda;
            int step;
            double kappa;
            std::array<double, 5> values; ///< in k₁, L¹, L², L∞ and the total variation
        };
        for (const Worked& worked :
             {Worked{"box", "dod", 0.4, 1, 0.5, {0.5, 0.095988, 0.219064, 0.6001, 2}},
              {"box", "dod", 0.4, 25, 2, {1.47884, 0.365978, 0.378455, 1.47884, 2.67287}},
              {"sine", "dod", 0.3, 10, 0.5, {0.664078, 0.243624, 0.270379, 0.44113, 2.62247}},
              {"sine",
               "dod:degree=1",
               0.3,
               10,
               0.8,
               {0.919117, 0.0159671, 0.0188037, 0.0555897, 3.91854}}}) {
            const SweepRow row = sweptAt(onLine({.lambda = worked.lambda, .initial = worked.data}),
                                         worked.scheme, worked.kappa, worked.step);
            COMPARE_NEAR(row.smallCell, worked.values[0], 1e-5);
            COMPARE_NEAR(row.errors.l1, worked.values[1],
                         worked.data == std::string("sine") ? 1e-4 : 1e-6);
            COMPARE_NEAR(row.errors.l2, worked.values[2], 1e-6);
            COMPARE_NEAR(row.errors.linf, worked.values[3], 1e-5);
            COMPARE_NEAR(row.variation, worked.values[4], 1e-5);
        }
    }

    static void onSmoothDataTheBestKappaMatchesTheLag() {
        const Problem fine = onLine({.lambda = 0.3, .cells = 160, .initial = "sine"});
        COMPARE_NEAR(sweptAt(fine, "dod", 0.5, 12).smallCellError, 0.00412849, 1e-8);
        COMPARE_NEAR(sweptAt(fine, "dod", 0.6 / 1.001, 12).smallCellError, 0.000265473, 1e-9);
        COMPARE_NEAR(sweptAt(fine, "dod", 1, 12).smallCellError, 0.00787136, 1e-8);
    }

    static void theLargestStableLambdaFallsWithAlpha() {
        const SweepRows rows = Sweeper().solve({&line::model(),
                                                onLine(),
                                                {lineScheme("dod:degree=1:kappa=0.5")},
                                                {},
                                                "alpha",
                                                {.stableLambda = true}},
                                               {0.001, 0.1, 0.2, 0.3}, 0);
        const std::array expected{0.3332, 0.3236, 0.3150, 0.3072};
        for (std::size_t i = 0; i < expected.size(); ++i) {
            COMPARE_NEAR(rows[i][0].largestStableLambda, expected.at(i), 1.01e-4);
        }
    }

    /// On the box k₁ goes 0, κ, κ(2 − κ), while the exact value is 1.
    static void theWorstIsTheWorstSoFar() {
        QCOMPARE(sweptAt(onLine(), "dod", 1.5, 2).smallCell, 0.75);
        QCOMPARE(sweptAt(onLine(), "dod", 1.5, 2).overshoot, 0.5);
        QCOMPARE(sweptAt(onLine(), "dod", 1.5, 2).smallCellError, 0.5);
        QCOMPARE(sweptAt(onLine(), "dod", -0.25, 1).overshoot, 0.25);
        QCOMPARE(sweptAt(onLine(), "dod", 1, 25).overshoot, 0.0);
    }

    static void aBlowUpKeepsItsVerdictAndHasNoValues() {
        const SweepRow row = sweptAt(onLine(), "dod", 10, 200); // 9ⁿ passes 10¹⁰⁰ at n = 105
        QCOMPARE(row.blewUpAt, 105);
        QCOMPARE(row.verdict, Verdict::Unstable);
        QVERIFY(std::isnan(row.smallCell) && std::isnan(row.errors.l1) &&
                std::isnan(row.overshoot));
    }

    static void keptRunsGiveWhatFreshOnesDo() {
        for (const Model* const model : {&line::model(), &ramp::model()}) {
            for (const char* const key : {"kappa", "lambda"}) {
                const SweepSetup setup{model,
                                       problemOn(*model, {.initial = "sine"}),
                                       {Scheme::parse("dod:kappa=9", model->schemeTypes),
                                        Scheme::parse("dod:degree=1", model->schemeTypes)},
                                       {},
                                       key,
                                       allButLambda};
                const std::vector values{0.1, 0.3, 0.5, 1.0, 1.9};
                Sweeper kept;
                for (const int step : {3, 4, 130, 2, 0, 9}) {
                    QCOMPARE(numbersIn(kept.solve(setup, values, step)),
                             numbersIn(Sweeper().solve(setup, values, step)));
                }
            }
        }
    }

    /// This sweep would take hours, but for its values that blow up.
    static void aSlowSweepShowsWhatItHasAndCanBeCancelled() {
        const SweepSetup setup{
            &line::model(), onLine({.cells = 100'000}), {lineScheme("dod")}, {}, "kappa",
            {.steps = true}};
        SweepRows rough;
        const Progress untilRough([&](double) {
            if (!rough.empty() && !rough.front().empty()) {
                throw Cancelled();
            }
        });
        Sweeper sweeper;
        const std::vector values{10.0, 0.5, 1.0};
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 sweeper.solve(setup, values, 10'000'000, untilRough,
                                               [&](const SweepRows& rows) { rough = rows; }));
        QVERIFY(rough[0][0].blewUpAt && rough[1].empty());
        QCOMPARE(sweeper.solve(setup, values, 1)[1][0].smallCell, 0.5);
    }

    static void anErrorOnAnyThreadReachesTheCaller() {
        Problem problem = onLine();
        problem.initial = "1/(x - 0.5)";
        VERIFY_CONTAINS(refusal([&] { sweptAt(problem, "dod", 1, 1); }), "not finite");
    }
};

ADD_TO_SUITE(SweepTest);

} // namespace cutcell

#include "sweep_test.moc"
