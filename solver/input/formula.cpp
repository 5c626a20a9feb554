#include "solver/input/formula.h"

#include "solver/input/formula_parts.h"
#include "solver/input/input_error.h"
#include "solver/input/number.h"

#include <muParser.h>

#include <algorithm>
#include <cmath>
#include <mutex>
#include <numbers>

namespace cutcell {
namespace {

constexpr double largestValue = 1e90; // leaves room below the 1e100 at which a run has blown up

std::string roughly(double x) {
    return formatNumber(std::round(x * 1e6) / 1e6);
}

} // namespace

struct Formula::Parser {
    mu::Parser parser;
    double x = 0;
    double y = 0;
    double ratio = 0; ///< y/x
    Variables variables = Variables::X;
    std::string name;

    [[nodiscard]] std::string place() const {
        return " at x = " + roughly(x) +
               (variables == Variables::XAndY ? ", y = " + roughly(y) : "");
    }
};

Formula::Formula(std::string_view text, Variables variables) {
    const std::string name = "the formula " + inQuotes(text);
    if (text.size() > longestFormula) {
        throw InputError(name + " is longer than " + std::to_string(longestFormula) + " bytes");
    }
    const std::string expression = readAt(name, [&] { return translateFormula(text, variables); });
    try {
        static std::mutex sharedLocale; // every muParser parser reads and writes one static locale
        const std::scoped_lock lock(sharedLocale);
        m_parser = std::make_shared<Parser>();
        m_parser->name = name;
        m_parser->variables = variables;
        m_parser->parser.DefineVar("x", &m_parser->x);
        m_parser->parser.DefineVar("y", &m_parser->y);
        m_parser->parser.DefineVar("alpha", &m_parser->x);
        m_parser->parser.DefineVar("lambda", &m_parser->y);
        m_parser->parser.DefineVar("nu", &m_parser->ratio);
        m_parser->parser.DefineConst("pi", std::numbers::pi);
        m_parser->parser.DefineConst("e", std::numbers::e);
        for (const FormulaFunction& function : formulaFunctions()) {
            if (function.evaluate != nullptr) {
                m_parser->parser.DefineFun(function.parserName(), function.evaluate);
            }
        }
        m_parser->parser.SetExpr(expression);
        m_parser->parser.Eval();
    } catch (const mu::ParserError& error) {
        // The expression is well formed, so all that muParser can refuse is a number like 1e999.
        throw InputError(
            name + " has a number that is too large: " +
            inQuotes(error.GetToken().substr(0, error.GetToken().find_first_of("*/,)"))));
    }
    if (variables == Variables::X) {
        refusePoles();
    }
}

double Formula::valueAt(double first, double second) const {
    m_parser->x = first;
    m_parser->y = second;
    m_parser->ratio = m_parser->variables == Variables::AlphaAndLambda ? second / first : 0;
    return m_parser->parser.Eval();
}

double Formula::operator()(double x, double y) const {
    const double value = valueAt(x, y);
    if (!std::isfinite(value)) {
        throw InputError(m_parser->name + " is not finite" + m_parser->place());
    }
    if (std::abs(value) > largestValue) {
        throw InputError(m_parser->name + " is larger than " + formatNumber(largestValue) +
                         m_parser->place());
    }
    return value;
}

/// Sampling alone would miss 1/(x − 1/3), so climb each sampled peak of |f| to its top.
void Formula::refusePoles() const {
    const auto size = [this](double x) { return std::abs((*this)(std::clamp(x, 0.0, 1.0))); };
    constexpr double samples = 1000;
    for (int i = 0; i <= samples; ++i) {
        double low = (i - 1) / samples;
        double high = (i + 1) / samples;
        const double here = size(i / samples);
        if (here < std::max(size(low), size(high)) || here == std::min(size(low), size(high))) {
            continue;
        }
        for (int round = 0; round < 80; ++round) {
            const double third = (high - low) / 3;
            if (size(low + third) < size(high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        const double top = std::clamp(low, 0.0, 1.0);
        const double beside = std::max(size(top < 1e-9 ? 1e-9 : top - 1e-9),
                                       size(top > 1 - 1e-9 ? 1 - 1e-9 : top + 1e-9));
        if (beside > 0 && size(top) > 1e3 * beside && size(top) > 1e3) {
            throw InputError(m_parser->name + " is not finite near x = " + roughly(top));
        }
    }
}

} // namespace cutcell
