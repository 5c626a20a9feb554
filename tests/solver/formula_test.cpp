#include "solver/input/formula.h"
#include "solver/input/formula_parts.h"
#include "solver/studies/convergence.h"
#include "tests/support/folders.h"
#include "tests/support/problems.h"
#include "tests/support/sampling.h"
#include "tests/support/suite.h"

#include <muParser.h>

#include <numbers>

namespace cutcell {
namespace {

constexpr double pi = std::numbers::pi;

// NOLINTBEGIN(misc-no-recursion): the depth falls with each call
/// Random formulas in the syntax of version 1.0, which was muParser's own. They leave out what that
/// misread: chains, && or || on a constant, and the functions that it rounded otherwise than the C
/// library does.
class PlainFormulas {
public:
    explicit PlainFormulas(unsigned seed) : m_random(seed) {}

    std::string any(int depth) {
        if (m_random.whole(0, 4) > 0) {
            return arithmetic(depth);
        }
        const std::string truth = m_random.whole(0, 1) == 0
                                      ? comparison(depth)
                                      : comparison(depth) + oneOf({"&&", "||"}) +
                                            comparison(depth) + oneOf({"&&", " || "}) +
                                            comparison(depth);
        return m_random.whole(0, 1) == 0 ? truth
                                         : truth + "?" + any(depth - 1) + " : " + any(depth - 1);
    }

private:
    std::string oneOf(const Names& names) {
        return std::string(names[m_random.whole(0, static_cast<int>(names.size()) - 1)]);
    }

    std::string comparison(int depth) {
        return arithmetic(depth - 1) + oneOf({"<", "<=", ">", " >= ", "==", "!="}) +
               arithmetic(depth - 1);
    }

    std::string arithmetic(int depth) {
        std::string text = oneOf({"", "", "-", "+"}) + operand(depth);
        for (int terms = m_random.whole(0, 3); terms > 0; --terms) {
            text += oneOf({"+", " - ", "*", "/", "^", "*-", "/-", "^-", "--"}) + operand(depth);
        }
        return text;
    }

    std::string operand(int depth) {
        switch (depth <= 0 ? 0 : m_random.whole(0, 5)) {
        case 1:
            return "(" + any(depth - 1) + ")";
        case 2:
            return oneOf({"sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh",
                          "log10", "log", "ln", "exp", "sqrt", "sign", "abs"}) +
                   "(" + any(depth - 1) + ")";
        case 3:
            return oneOf({"min", "max", "sum", "avg", "atan2"}) + "(" + any(depth - 1) + "," +
                   any(depth - 1) + ")";
        default:
            return oneOf({"x", "x", "x", "pi", "e", "_e", "2", "3.", ".5", "0.1", "2e-1", "1.e1"});
        }
    }

    Sampler m_random;
};
// NOLINTEND(misc-no-recursion)

} // namespace

class FormulaTest : public QObject {
    Q_OBJECT

    using Function = double (*)(double);

    static void expectReadings(const Names& formulas, Function expected) {
        for (const std::string_view text : formulas) {
            const InputWarnings warnings;
            QCOMPARE(refusal([&] { std::ignore = Formula(text); }), "");
            QVERIFY2(warnings.messages().empty(), std::string(text).c_str());
            const Formula formula(text);
            for (const double x : {0.05, 0.23, 0.41, 0.62, 0.97}) {
                QVERIFY2(std::abs(formula(x) - expected(x)) < 1e-14, std::string(text).c_str());
            }
        }
    }

    static QString refusalOf(std::string_view text) {
        return refusal([&] { parseInitialData(text); });
    }

private slots:
    static void chainsAndLogic() {
        expectReadings({"0.1<x<0.5",
                        "0.5 > x > 0.1",
                        "0.1 ≤ x ≤ 0.5",
                        "0<0.1<=x<0.5<1",
                        "(x>0.1) & (x<0.5)",
                        "x>0.1 & x<0.5",
                        "x>0.1 and x<0.5",
                        "x>0.1&&x<0.5",
                        "not (x<0.1 or x>0.5)",
                        "~((x<0.1)|(x>0.5)|(x==2))",
                        "!(x<0.1||x>0.5)",
                        "not x<0.1 and x<0.5",
                        "np.where((0.1<x)&(x<0.5), 1, 0)",
                        "|x-0.3|<0.2",
                        "1 if 0.1<x<0.5 else 0",
                        "0.1<x<0.5 ? 1 : 0",
                        "(x>0.1).*(x<0.5)",
                        "heaviside(x-0.1)-np.heaviside(x-0.5, 1)",
                        "[0.1<x<0.5]",
                        "np.logical_and(x>0.1, x<0.5)",
                        "0.1\\le x\\leq 0.5"},
                       [](double x) { return x > 0.1 && x < 0.5 ? 1.0 : 0.0; });
        expectReadings({"1+2(0.2<x<0.5)x", "max(1, (0.2<x<0.5)*2x+1)"},
                       [](double x) { return x > 0.2 && x < 0.5 ? 1 + 2 * x : 1; });
        expectReadings({"0.5&&1", "0||0.5", "-0.1 & 1e-9", "!0", "(0.9<x)<2"},
                       [](double) { return 1.0; });
    }

    static void productsAndPowers() {
        expectReadings({"sin (2*pi*x)", "sin(2πx)", "SIN(2 pi x)", "sin(2pix)", "Sin[2 Pi x]",
                        "np.sin(2*np.pi*x)", "math.sin(2*math.pi*x)", "@(x) sin(2.*pi.*x);",
                        R"($\sin\left(2\pi x\right)$)", "2sin(πx)cos(πx)", "sin\u2061(2𝜋𝑥)"},
                       [](double x) { return std::sin(2 * pi * x); });
        expectReadings({"exp(−((x − 0.3)/0.08)²)", "e^{-((x-0.3)/8e-2)^2}",
                        "exp(-((x-.3)./.08).^2)", "np.exp(-np.square(x-0.3)/0.08**2)"},
                       [](double x) { return std::exp(-std::pow((x - 0.3) / 0.08, 2)); });
        expectReadings({"2x²(1-x)", "2(1-x)x^2", "(2x)(x)(1 − x)", "x²(1-x)/2⁻¹", "4x^(2)(1-x)/2"},
                       [](double x) { return 2 * x * x * (1 - x); });
        expectReadings({"2xe^x", "2e^(x)x", "2xeˣ", "2xexp(x)"},
                       [](double x) { return 2 * x * std::exp(x); });
        expectReadings({"sin²(x)", "sin^2 x", "sin x sin x", "1-cos(x)²", "\\sin^{2}(x)"},
                       [](double x) { return std::sin(x) * std::sin(x); });
        expectReadings({"1-2|x-0.5|", "|1-|2x-1||", "1-√((2x-1)²)", "\\frac{2-|4x-2|}{2}"},
                       [](double x) { return 1 - 2 * std::abs(x - 0.5); });
    }

    static void functions() {
        const std::vector<std::pair<const char*, double>> cases{
            {"floor(-1.5)", -2},
            {"ceil(-1.5)", -1},
            {"fix(-1.5)", -1},
            {"mod(-1, 3)", 2},
            {"mod(1, -3)", -2},
            {"mod(-3, 3)", 0},
            {"-1 % 3", 2},
            {"-1 // 3", -1},
            {"rem(-1, 3)", -1},
            {"pow(2, -2)", 0.25},
            {"heaviside(0)", 0.5},
            {"heaviside(0, 1)", 1},
            {"erf(1)", 0.8427007929497149},
            {"sech(ln(2))", 0.8},
            {"arctan(1)", pi / 4},
            {"round(2.5)", 3},
            {"np.round(2.5)", 2},
            {"clip(7, 0, 2)", 2},
            {"log(e)", 1},
            {"gamma(5)", 24},
            {"2^3^2", 512},
            {"-2^2", -4},
            {"2e-1", 0.2},
            {"2e - 1", 2 * std::numbers::e - 1},
            {"⌈1.2⌉+⌊1.2⌋", 3},
            {"where(1, 2, 0/0)", 2},
            {"xor(2, 3)", 0},
            {"math.log(8, 2)", 3},
            {"np.remainder(-1, 3)", 2},
            {R"(\lfloor\mathrm{e}\rfloor)", 2},
            {R"(\max\{1, \lvert -4\rvert\})", 4},
            {"(1>0).astype(float)", 1}};
        for (const auto& [text, expected] : cases) {
            QVERIFY2(std::abs(Formula(text)(0) - expected) < 1e-14, text);
        }
    }

    static void twoReadingsAreRefusedAndBothCanBeTyped() {
        const std::vector<std::array<const char*, 3>> cases{
            {"1/2x", "1/(2x)", "(1/2)x"},
            {"3+x/2π", "x/(2π)", "(x/2)π"},
            {"1/2(x+1)", "1/(2(x+1))", "(1/2)(x+1)"},
            {"2^3x", "2^(3x)", "(2^3)x"},
            {"e^-2πx", "e^(-2πx)", "(e^-2)πx"},
            {"sin 2πx", "sin(2πx)", "sin(2)πx"},
            {"√x/2", "√(x/2)", "√(x)/2"},
            {"cos x²", "cos(x²)", "cos(x)²"},
            {"x2", "x*2", "x^2"},
            {"x.^2.^3", "x.^(2.^3)", "(x.^2.)^3"}};
        for (const auto& [typed, one, other] : cases) {
            VERIFY_CONTAINS(refusalOf(typed), QString("write \"%1\" or \"%2\"").arg(one, other));
        }
        QCOMPARE(Formula("(1/2)x")(0.5), 0.25);
        QCOMPARE(Formula("2^(3x)")(1), 8.0);
    }

    static void aRefusalPointsAtTheUsersCharacters() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"0,5*x", "\",\" at character 2 is a comma outside"},
            {"x=3", "assigns"},
            {"π·Sin(x", "\"(\" at character 6 is never closed"},
            {"(x]", "never closed"},
            {"x)", "closes nothing"},
            {"π×Y", R"("Y" at character 3 is unknown; the nearest name is "x")"},
            {"np.sine(x)", "the nearest name is \"sin\""},
            {"2*xx", "\"xx\""},
            {"x+rnd()", "\"rnd\" at character 3 is unknown"},
            {"2×", "\"×\" at character 2 lacks a value behind it"},
            {"mod(x,0,5)", "has 3 arguments; give it 2. If a decimal was meant"},
            {"sin⁻¹(x)", "inverse or a power"},
            {"\\sqrt[3]x", "write cbrt(x)"},
            {"x-np.min(x)", "reduces a whole array"},
            {"u_0(x) = x", "assigns"},
            {"|2|x|-1|", "write abs( )"},
            {"(x>0.1) & (x<0.5) == 0", "NumPy takes first"},
            {"x<0.5 ? 1", "lacks its other case"},
            {"x € 2", "\"€\" at character 3"},
            {"2*1e999+x", "too large: \"1e999\""},
            {"1/x", "not finite"},
            {"sqrt(x-0.5)", "not finite"},
            {"1/(x-1/3)", "not finite"},
            {"tan(pi*x)", "not finite"},
            {"exp(700*x)", "larger than"},
            {"boxx", "box, sine, bump, impulse"},
            {"", "neither"}};
        for (const auto& [typed, cause] : cases) {
            VERIFY_CONTAINS(refusalOf(typed), cause);
        }
    }

    static void aDoubtfulReadingKeepsItsValueAndWarns() {
        const InputWarnings warnings;
        QCOMPARE(Formula("max(x,0,5)")(0.2), 5.0);
        QCOMPARE(Formula("max(0,1-x)+max(x, 0, 5)+where(x<1,1,0)")(0.5), 6.5);
        QCOMPARE(Formula("x<0.5==1")(0.2), 0.0);
        QCOMPARE(Formula("x<0.5 and 2")(0.2), 1.0);
        QCOMPARE(Formula("max(x) + (x>0.1)^(x>0.5)")(0.0), 1.0);
        QCOMPARE(warnings.messages().size(), 5U);
        VERIFY_CONTAINS(warnings.messages()[0].c_str(),
                        "read with 3 arguments; for a decimal, write \"max(x,0.5)\"");
    }

    static void whatMuParserReadRightlyKeepsEveryBit() {
        PlainFormulas formulas(7);
        int compared = 0;
        for (int trial = 0; trial < 3000; ++trial) {
            const std::string text = formulas.any(trial % 4);
            const QString refused = refusal([&] { std::ignore = Formula(text); });
            if (refused.contains(QRegularExpression("not finite|larger than|longer than"))) {
                continue;
            }
            QCOMPARE(refused, "");
            double x = 0;
            mu::Parser plain;
            plain.DefineVar("x", &x);
            plain.DefineConst("pi", pi);
            plain.DefineConst("e", std::numbers::e);
            plain.SetExpr(text);
            const Formula formula(text);
            for (const double at : {0.0, 0.1, 0.5, 0.737, 1.0}) {
                x = at;
                QVERIFY2(formula(x) == plain.Eval(), text.c_str());
            }
            ++compared;
        }
        QVERIFY(compared > 1000);
    }

    static void theLongestAndDeepestFormulasAreRead() {
        QCOMPARE(Formula(std::string(499, '(') + "x" + std::string(499, ')'))(0.5), 0.5);
        QCOMPARE(Formula(std::string(998, '!') + "x")(0.5), 1.0);
        QCOMPARE(Formula(QString("0<=(").repeated(120).toStdString() + "x" +
                         QString(")<2").repeated(120).toStdString())(0.5),
                 1.0);
    }

    static void theChainIsThePapersBox() {
        const Scheme dod = lineScheme("dod");
        QVERIFY(
            (solved(onLine({.initial = "0.1<x<0.5"}), dod, 25) == solved(onLine(), dod, 25)).all());
        for (const char* scheme : {"dod", "dod:degree=1"}) {
            const auto errorsFor = [&](const char* initial) {
                return studyConvergence(line::model(), onLine({.lambda = 0.3, .initial = initial}),
                                        lineScheme(scheme), {37}, 0.123)[0]
                    .errors.value_or(Errors{NAN, NAN, NAN});
            };
            COMPARE_NEAR(errorsFor("0.1<x<0.5").l1, errorsFor("box").l1, 1e-10);
            COMPARE_NEAR(errorsFor("0.1<x<0.5").l2, errorsFor("box").l2, 1e-10);
        }
    }

    static void everyFormulaInTheManualCanBeTyped() {
        const QString page = bytesOf(MANUAL "/formulas.md");
        const QString data = QString(bytesOf(MANUAL "/mathematics.md"))
                                 .section("| Initial data", 1)
                                 .section("\n\n", 0, 0);
        int count = 0;
        for (const auto& match : QRegularExpression("`([^`]+)`").globalMatch(page + data)) {
            const QString code = match.captured(1);
            if (!QStringList{"--initial", "&", "^"}.contains(code)) {
                QCOMPARE(refusalOf(code.toStdString()), "");
                ++count;
            }
        }
        QVERIFY(count > 40);
        const QString names = page.section("| Kind | Functions |", 1).section("\n\n", 0, 0);
        for (const auto& match : QRegularExpression(R"((\w+)(,| \|\n))").globalMatch(names)) {
            const QString name = match.captured(1);
            QVERIFY2(findFormulaFunction(name.toStdString()) != nullptr, qPrintable(name));
        }
    }
};

ADD_TO_SUITE(FormulaTest);

} // namespace cutcell

#include "formula_test.moc"
