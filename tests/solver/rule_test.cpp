#include "solver/line/analysis/analysis.h"
#include "solver/studies/verdict_search.h"
#include "tests/support/sampling.h"
#include "tests/support/suite.h"

namespace cutcell {
namespace {

Scheme ruleOn(const Model& model, const std::string& text) {
    return Scheme::parse(text, model.schemeTypes);
}

double kappaOfRule(const std::string& text, double alpha, double lambda = 0.4) {
    return penaltyOf(lineScheme(text), onLine({.alpha = alpha, .lambda = lambda})).kappa;
}

QString displayOf(const std::string& text) {
    return QString::fromStdString(EtaFormula(text).display());
}

} // namespace

/// η or κ as a formula in α and λ.
class RuleTest : public QObject {
    Q_OBJECT

private slots:
    static void thePapersChoicesKeepTheirKappaToTheSmallestAlpha() {
        const std::vector<std::pair<std::string, double>> choices{
            {"1 + 0*alpha", 0}, {"1 - alpha/(2*lambda)", 0.5},
            {"1-α/(2λ)", 0.5},  {"1 - 0.5*alpha/lambda", 0.5},
            {"1-α/λ", 1},       {"(lambda - alpha)/lambda", 1},
            {"1 - 1/ν", 1},     {"1 − 2α/λ", 2},
            {"(λ - 2α)/λ", 2}};
        Sampler sample(41);
        for (const auto& [rule, kappa] : choices) {
            for (int trial = 0; trial < 300; ++trial) {
                const double alpha = trial == 0 ? 1e-12 : sample.logUniform(1e-12, 0.05);
                const double lambda = sample.uniform(0.1, 0.9);
                QCOMPARE(kappaOfRule("dod:eta=" + rule, alpha, lambda) == kappa, true);
                QCOMPARE(kappaOfRule("ghost:eta1=" + rule, alpha, lambda) == kappa, true);
            }
            const Problem tiny = onLine({.alpha = 1e-12});
            QVERIFY((solved(tiny, lineScheme("dod:eta=" + rule), 25) ==
                     solved(tiny, dodWith(kappa), 25))
                        .all());
        }
    }

    static void aRuleForEtaIsUsedAsTypedAndOneForKappaStopsAtZero() {
        COMPARE_NEAR(kappaOfRule("dod:eta=(1-alpha/lambda)^2", 0.1), 1.75, 1e-14);
        COMPARE_NEAR(kappaOfRule("dod:eta=(1-alpha)/(1+alpha)", 0.1), 0.8 / 1.1, 1e-14);
        COMPARE_NEAR(kappaOfRule("dod:kappa=2*lambda/(1+alpha)", 1e-12), 0.8 / (1 + 1e-12), 1e-16);
        const Problem wide = onLine({.alpha = 0.5, .lambda = 0.25});
        QCOMPARE(penaltyOf(lineScheme("dod:eta=1-alpha/lambda"), wide).eta, -1.0);
        QCOMPARE(penaltyOf(lineScheme("dod:kappa=1+alpha"), wide).eta, 0.0);
    }

    static void textThatWasANumberStaysThatNumber() {
        for (const auto& [text, value] : {std::pair{"0,9", 0.9},
                                          {"1/3", 1.0 / 3},
                                          {"1e-3", 0.001},
                                          {"½", 0.5},
                                          {" −0,5 ", -0.5}}) {
            const EtaRule rule = lineScheme(std::string("dod:eta=") + text).etaRule();
            QVERIFY(rule.isFixedNumber());
            QCOMPARE(rule.value, value);
        }
    }

    static void everyDialectIsReadAndNamedAlike() {
        for (const std::string text :
             {"1 - alpha/(lambda+alpha)", "1−α/(λ+α)", R"(1-\frac{\alpha}{\lambda+\alpha})",
              "$1 - 𝛼/(𝜆 + 𝛼)$", "lambda alpha, lam: 1 - alpha/(lam + alpha)",
              "@(alpha, lambda) 1 - alpha./(lambda + alpha);", "1 - ALPHA/(Lambda+Alpha)"}) {
            const Scheme scheme = lineScheme("dod:eta=" + text + ":theta=0.5");
            QCOMPARE(displayOf(text), "1 − α/(λ + α)");
            QCOMPARE(scheme.value("theta"), 0.5);
            QVERIFY(lineScheme(scheme.text()) == scheme);
            COMPARE_NEAR(penaltyOf(scheme, onLine({.alpha = 0.1})).eta, 0.8, 1e-15);
        }
    }

    static void casesMayHaveColonsAndComparisons() {
        const std::string text = "dod:eta=lambda >= 0.5 ? 0.25 : alpha==0.1 ? 0.5 : 1:theta=1";
        QCOMPARE(penaltyOf(lineScheme(text), onLine({.lambda = 0.5})).eta, 0.25);
        QCOMPARE(penaltyOf(lineScheme(text), onLine({.alpha = 0.1})).eta, 0.5);
        QCOMPARE(penaltyOf(lineScheme(text), onLine()).eta, 1.0);
        QCOMPARE(lineScheme(text).value("theta"), 1.0);
    }

    static void aNameReadsBackAsTheSameRule() {
        const std::vector<std::pair<std::string, QString>> names{
            {"(1-alpha/lambda)**2", "(1 − α/λ)²"},
            {"2*lambda/(1+alpha)", "2λ/(1 + α)"},
            {"np.exp(-alpha/lambda)", "exp(−α/λ)"},
            {"1/2*alpha", "1/2·α"},
            {"1-(alpha-lambda)", "1 − (α − λ)"},
            {"alpha/(2*lambda)", "α/(2λ)"},
            {"-alpha^2", "−α²"},
            {"(-alpha)^2", "(−α)²"},
            {"2^alpha*lambda", "2^(α)·λ"},
            {"alpha^2^-1", "α^(2⁻¹)"},
            {"sqrt(alpha)/pi", "√(α)/π"},
            {"max(0,1-alpha/lambda)", "max(0, 1 − α/λ)"},
            {"1e-7/(2.5e-6+alpha)", "10⁻⁷/(2.5·10⁻⁶ + α)"},
            {"alpha<=lambda ? 1 : 0", "1 if α ≤ λ else 0"},
            {"0.01<alpha<0.2 && lambda>0", "0.01 < α < 0.2 and λ > 0"},
            {"alpha // 0.03", "floor(α/0.03)"}};
        for (const auto& [text, name] : names) {
            QCOMPARE(displayOf(text), name);
            COMPARE_NEAR(EtaFormula(name.toStdString()).valueOn({0.1, 0.4}),
                         EtaFormula(text).valueOn({0.1, 0.4}), 1e-15);
        }
    }

    static void badTextIsRefusedInTheWordsOfARule() {
        for (const auto& [text, words] : std::vector<std::pair<std::string, QString>>{
                 {"1-x", "write with alpha, lambda"},
                 {"1-alhpa", "the nearest name is \"alpha\""},
                 {"α/2λ", "two readings"},
                 {"1-", "such as α or 1"},
                 {"", "1 - alpha/lambda"},
                 {"1/0", "is not finite"},
                 {"4*pi", "gives 12.57; allowed: -10 to 10"},
                 {"11", "out of range"},
                 {"1-0,5*alpha", "write decimals as 0.5"},
                 {"alphaˣ", "means nothing"},
                 {"alpha:lambda", "key=value"}}) {
            VERIFY_CONTAINS(refusal([&, &typed = text] { lineScheme("dod:eta=" + typed); }), words);
        }
        VERIFY_CONTAINS(refusal([] { lineScheme("dod:theta=alpha"); }), "not a finite number");
        VERIFY_CONTAINS(refusal([] { parseInitialData("alpha*x"); }), "unknown");
    }

    static void aRuleFailsOnlyWhereItHasNoValue() {
        for (const Model* const model : {&line::model(), &ramp::model()}) {
            const Scheme root = ruleOn(*model, "dod:eta=sqrt(alpha - 0.002)");
            const Scheme large = ruleOn(*model, "dod:kappa=1/alpha");
            const Problem problem = model->usualProblem();
            const auto failure = [&](const Scheme& scheme) {
                return failureOf(
                           [&] { std::ignore = model->makeExperiment(problem, {})->start(scheme); })
                    .value_or(RunError("", ""));
            };
            QCOMPARE(failure(root).brief(), "not finite");
            VERIFY_CONTAINS(failure(root).what(), "at α = 0.001");
            QCOMPARE(failure(large).brief(), "out of range");
            QCOMPARE(model->verdictOf(problem, root), Verdict::Unstable);
        }
        COMPARE_NEAR(
            penaltyOf(lineScheme("dod:eta=sqrt(alpha - 0.002)"), onLine({.alpha = 0.012})).eta, 0.1,
            1e-15);
    }

    static void onTheRampEachTriangleEvaluatesItself() {
        const Problem problem = onRamp({.cells = 40});
        const auto afterSteps = [&](const std::string& text) {
            const auto experiment = ramp::model().makeExperiment(problem, {});
            Trajectory run = experiment->start(ruleOn(ramp::model(), text));
            run.goTo(30);
            return State(run.state());
        };
        QVERIFY((afterSteps("dod:eta=max(0, 1 - alpha/lambda)") - afterSteps("dod:kappa=1"))
                    .abs()
                    .maxCoeff() < 1e-14);
        QVERIFY((afterSteps("dod:eta=max(0, 1 - 2α):degree=1") -
                 afterSteps("dod:lambda-c=0.5:degree=1"))
                    .abs()
                    .maxCoeff() < 1e-9);
    }

    static void theMonotoneAlphasAreThoseOfTheInequalities() {
        const auto alphasOf = [](const Model& model, const std::string& rule, double lambda) {
            return monotoneAlphas(model, problemOn(model, {.lambda = lambda}),
                                  ruleOn(model, "dod:eta=" + rule));
        };
        const auto isStretch = [](const std::vector<Range>& found, double low, double high) {
            return found.size() == 1 && std::abs(found[0].low - low) <= 1e-6 * low &&
                   std::abs(found[0].high - high) <= 1e-6 * high;
        };
        for (const double lambda : {0.05, 0.3, 0.4, 0.5}) {
            QVERIFY(
                isStretch(alphasOf(line::model(), "lambda/(lambda+alpha)", lambda), 1e-12, 0.5));
            QVERIFY(isStretch(alphasOf(line::model(), "1-alpha/lambda", lambda), 1e-12,
                              lambda)); // η ≥ 0
        }
        QVERIFY(isStretch(alphasOf(line::model(), "lambda/(lambda+alpha)", 0.8), 1e-12,
                          0.2)); // λ ≤ 1 − α
        QVERIFY(isStretch(alphasOf(line::model(), "(1-alpha/lambda)^2", 0.2), 0.2,
                          0.4)); // 0 ≤ 2 − α/λ ≤ 1
        QVERIFY(alphasOf(line::model(), "1+alpha", 0.4).empty());
        // A triangle has ν = λ √(sin 2γ / α), and this η is not negative where ν ≥ 1.
        QVERIFY(isStretch(alphasOf(ramp::model(), "1-alpha/lambda", 0.4), 1e-12,
                          0.16 * std::sqrt(0.75)));
    }
};

ADD_TO_SUITE(RuleTest);

} // namespace cutcell

#include "rule_test.moc"
