#include "solver/input/formula.h"
#include "solver/input/formula_parts.h"
#include "solver/input/number.h"
#include "tests/support/suite.h"

#include <cmath>

namespace cutcell {

/// What is pasted from other programs means what it meant there.
class FormulaDialectsTest : public QObject {
    Q_OBJECT

    static double valueOf(const std::string& text, double x, double y = 0) {
        return Formula(text, Variables::XAndY)(x, y);
    }

    static QString refusalOf(const char* text, Variables variables) {
        return refusal([&] { std::ignore = Formula(text, variables); });
    }

    /// MinGW's own round takes the double just under ½ to 1.
    static double nearestWhole(double x) {
        const double whole = std::trunc(x);
        return std::abs(x - whole) < 0.5 ? whole : whole + std::copysign(1.0, x);
    }

private slots:
    static void eachFunctionIsTheCLibrarys() {
        const std::map<std::string, double (*)(double)> ofOne{{"sin", sin},
                                                              {"cos", cos},
                                                              {"tan", tan},
                                                              {"asin", asin},
                                                              {"acos", acos},
                                                              {"atan", atan},
                                                              {"sinh", sinh},
                                                              {"cosh", cosh},
                                                              {"tanh", tanh},
                                                              {"asinh", asinh},
                                                              {"acosh", acosh},
                                                              {"atanh", atanh},
                                                              {"exp", exp},
                                                              {"exp2", exp2},
                                                              {"expm1", expm1},
                                                              {"log", log},
                                                              {"log2", log2},
                                                              {"log10", log10},
                                                              {"log1p", log1p},
                                                              {"sqrt", sqrt},
                                                              {"cbrt", cbrt},
                                                              {"erf", erf},
                                                              {"erfc", erfc},
                                                              {"gamma", tgamma},
                                                              {"fabs", fabs},
                                                              {"floor", floor},
                                                              {"ceil", ceil},
                                                              {"trunc", trunc},
                                                              {"round", nearestWhole},
                                                              {"rint", rint}};
        const std::map<std::string, double (*)(double, double)> ofTwo{
            {"atan2", atan2},
            {"pow", pow},
            {"hypot", hypot},
            {"fmod", fmod},
            {"fmin", fmin},
            {"fmax", fmax},
            {"math.remainder", remainder}};
        const std::array arguments{-1e200,      -1e9,
                                   -2.5,        -1.5,
                                   -0.5,        -1e-20,
                                   1e-20,       0.49999999999999994,
                                   0.5,         1.0 + 1e-15,
                                   2.5,         3.0,
                                   536870912.0, 4503599627370497.0,
                                   1e200};
        const auto expect = [](const std::string& call, double x, double y, double expected) {
            if (std::abs(expected) <= 1e90) {
                QVERIFY2(valueOf(call, x, y) == expected,
                         (call + " at " + formatNumber(x)).c_str());
            } else {
                QVERIFY2(!refusal([&] { valueOf(call, x, y); }).isEmpty(), call.c_str());
            }
        };
        for (const double x : arguments) {
            for (const auto& [name, function] : ofOne) {
                expect(name + "(x)", x, 0, function(x));
            }
            for (const auto& [name, function] : ofTwo) {
                for (const double y : {-2.0, 0.75, 2.0}) {
                    expect(name + "(x, y)", x, y, function(x, y));
                }
            }
        }
        QCOMPARE(valueOf("fmax(sqrt(x), 2)", -1), 2.0);
        QCOMPARE(valueOf("np.remainder(x, 2)", 3.5), 1.5);
        QCOMPARE(valueOf("sinpi(x)", 1e15), 0.0);
    }

    static void anIndexIsACoordinate() {
        for (const char* text :
             {"x[0]^2 + 3x[1]", "X[ 0 ]**2 + 3*x [1]", "lambda x: x[0]² + 3x[1]",
              "lambda x, y: x*x + 3*y", "lambda  x ,y : x*x + 3*y", "@(x,y) x.^2 + 3*y",
              "@( x, y ) x.^2 + 3*y;", "x[0]x[0] + 3x[1]"}) {
            const InputWarnings warnings;
            QCOMPARE(valueOf(text, 2, 5), 19.0);
            QVERIFY2(warnings.messages().empty(), text);
        }
        QCOMPARE(Formula("sin(2*pi*x[0])")(0.25), 1.0);
    }

    static void whatDoesNotExistIsRefused() {
        for (const char* text : {"x[2]", "x[-1]", "y[0]", "x[0][0]", "x[1][0]", "1+x[10]"}) {
            VERIFY_CONTAINS(refusalOf(text, Variables::XAndY), "index that does not exist");
        }
        VERIFY_CONTAINS(refusalOf("x[1]", Variables::X), "the line has no y");
        VERIFY_CONTAINS(refusalOf("lambda x, y: x", Variables::X), "x alone");
        VERIFY_CONTAINS(refusalOf("@(y,x) x-y", Variables::XAndY), "in this order");
        VERIFY_CONTAINS(refusalOf("lambda x, t: x", Variables::XAndY), "other arguments");
    }

    static void roundBracketsStayAProduct() {
        for (const Variables variables : {Variables::X, Variables::XAndY}) {
            const InputWarnings warnings;
            QCOMPARE(Formula("x(1-x) + x[1-x] + x[0.5]", variables)(0.5), 0.75);
            QVERIFY(warnings.messages().empty());
            QCOMPARE(Formula("x(2)", variables)(0.25, 7), 0.5);
            QCOMPARE(warnings.messages().size(), 1U);
            QVERIFY(QString::fromStdString(warnings.messages()[0])
                        .contains(QRegularExpression("\\by\\b")));
        }
    }

    static void whatWouldPickFromAnArrayWarns() {
        for (const char* text : {"np.sin(np.pi*x)[0]", "(x)[1]", "exp(-sum(x.^2, 2))"}) {
            const InputWarnings warnings;
            std::ignore = Formula(text);
            QVERIFY2(warnings.messages().size() == 1, text);
        }
    }

    static void aStoredIndexThatDoesNotExistKeepsItsValue() {
        const InputWarnings warnings;
        QCOMPARE(withBadIndicesAsProducts("x[0] + x[1]^2 + x[3]", Variables::X),
                 "x[0] + x*[1]^2 + x*[3]");
        QCOMPARE(warnings.messages().size(), 2U);
        QCOMPARE(withBadIndicesAsProducts("box", Variables::X), "box");
    }
};

ADD_TO_SUITE(FormulaDialectsTest);

} // namespace cutcell

#include "formula_dialects_test.moc"
