#include "solver/input/formula_parts.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

namespace cutcell {
namespace {

using Values = const double*;

double truth(bool isTrue) {
    return isTrue ? 1 : 0;
}

/// It has the sign of the divisor, as in NumPy and MATLAB.
double modulo(Values v, int /*count*/) {
    const double remainder = std::fmod(v[0], v[1]);
    const bool hasWrongSign = remainder != 0 && (remainder < 0) != (v[1] < 0);
    return hasWrongSign ? remainder + v[1] : remainder;
}

/// At 0 it is NumPy's second argument, or else ½ as in MATLAB.
double heaviside(Values v, int count) {
    if (v[0] == 0) {
        return count == 2 ? v[1] : 0.5;
    }
    return truth(v[0] > 0);
}

double chain(Values v, int count) {
    for (int i = 0; i + 2 < count; i += 2) {
        const double a = v[i];
        const double b = v[i + 2];
        const std::array results{(a < b), (a <= b), (a > b), (a >= b), (a == b), (a != b)};
        if (!results.at(static_cast<std::size_t>(v[i + 1]))) {
            return 0;
        }
    }
    return 1;
}

/// These two pass over a value that is not a number, wherever it stands.
double leastNumber(Values v, int count) {
    return std::accumulate(v + 1, v + count, v[0],
                           [](double a, double b) { return std::fmin(a, b); });
}

double greatestNumber(Values v, int count) {
    return std::accumulate(v + 1, v + count, v[0],
                           [](double a, double b) { return std::fmax(a, b); });
}

/// Whole periods go first, so that a large argument keeps its digits.
double timesPi(double halfTurns) {
    return std::numbers::pi * std::fmod(halfTurns, 2);
}

/// Only those that give what the C library gives. Its asinh cancels, for one, and its rint rounds
/// halves up.
std::vector<FormulaFunction> functionsOfMuParser() {
    constexpr int any = FormulaFunction::anyNumber;
    return {{{"sin"}},
            {{"cos"}},
            {{"tan"}},
            {{"asin", "arcsin"}},
            {{"acos", "arccos"}},
            {{"atan", "arctan"}},
            {{"atan2", "arctan2"}, nullptr, 2, 2},
            {{"sinh"}},
            {{"cosh"}},
            {{"tanh"}},
            {{"exp"}},
            {{"ln", "log"}},
            {{"log10"}},
            {{"sqrt"}},
            {{"abs", "fabs", "absolute"}},
            {{"sign", "sgn"}},
            {{"min", "minimum"}, nullptr, 1, any},
            {{"max", "maximum"}, nullptr, 1, any},
            {{"sum"}, nullptr, 1, any},
            {{"avg"}, nullptr, 1, any}};
}

std::vector<FormulaFunction> smoothFunctions() {
    return {{{"sec"}, [](Values v, int) { return 1 / std::cos(v[0]); }},
            {{"csc"}, [](Values v, int) { return 1 / std::sin(v[0]); }},
            {{"cot"}, [](Values v, int) { return 1 / std::tan(v[0]); }},
            {{"sech"}, [](Values v, int) { return 1 / std::cosh(v[0]); }},
            {{"csch"}, [](Values v, int) { return 1 / std::sinh(v[0]); }},
            {{"coth"}, [](Values v, int) { return 1 / std::tanh(v[0]); }},
            {{"asinh", "arcsinh", "arsinh"}, [](Values v, int) { return std::asinh(v[0]); }},
            {{"acosh", "arccosh", "arcosh"}, [](Values v, int) { return std::acosh(v[0]); }},
            {{"atanh", "arctanh", "artanh"}, [](Values v, int) { return std::atanh(v[0]); }},
            {{"sinpi"}, [](Values v, int) { return std::sin(timesPi(v[0])); }},
            {{"cospi"}, [](Values v, int) { return std::cos(timesPi(v[0])); }},
            {{"erf"}, [](Values v, int) { return std::erf(v[0]); }},
            {{"erfc"}, [](Values v, int) { return std::erfc(v[0]); }},
            {{"gamma"}, [](Values v, int) { return std::tgamma(v[0]); }},
            {{"cbrt"}, [](Values v, int) { return std::cbrt(v[0]); }},
            {{"exp2"}, [](Values v, int) { return std::exp2(v[0]); }},
            {{"expm1"}, [](Values v, int) { return std::expm1(v[0]); }},
            {{"log2"}, [](Values v, int) { return std::log2(v[0]); }},
            {{"log1p"}, [](Values v, int) { return std::log1p(v[0]); }},
            {{"np.square"}, [](Values v, int) { return v[0] * v[0]; }}, // MATLAB's is a wave
            {{"np.log"},
             [](Values v, int count) { return std::log(v[0]) / (count == 2 ? std::log(v[1]) : 1); },
             1,
             2},
            {{"ones_like"}, [](Values, int) { return 1.0; }},
            {{"zeros_like"}, [](Values, int) { return 0.0; }},
            {{"float", "double"}, [](Values v, int) { return v[0]; }},
            {{"pow", "power"}, [](Values v, int) { return std::pow(v[0], v[1]); }, 2, 2},
            {{"hypot"}, [](Values v, int) { return std::hypot(v[0], v[1]); }, 2, 2}};
}

std::vector<FormulaFunction> piecewiseFunctions() {
    return {{{"floor"}, [](Values v, int) { return std::floor(v[0]); }},
            {{"ceil", "ceiling"}, [](Values v, int) { return std::ceil(v[0]); }},
            {{"trunc", "fix", "int"}, [](Values v, int) { return std::trunc(v[0]); }},
            {{"round"}, [](Values v, int) { return std::round(v[0]); }},
            {{"rint", "np.round"}, [](Values v, int) { return std::rint(v[0]); }},
            {{"fmin"}, leastNumber, 1, FormulaFunction::anyNumber},
            {{"fmax"}, greatestNumber, 1, FormulaFunction::anyNumber},
            {{"mod", "np.remainder"}, modulo, 2, 2},
            {{"math.remainder"}, [](Values v, int) { return std::remainder(v[0], v[1]); }, 2, 2},
            {{"rem", "fmod"}, [](Values v, int) { return std::fmod(v[0], v[1]); }, 2, 2},
            {{"heaviside"}, heaviside, 1, 2},
            {{"clip"}, [](Values v, int) { return std::min(std::max(v[0], v[1]), v[2]); }, 3, 3},
            {{"where"}, [](Values v, int) { return v[0] != 0 ? v[1] : v[2]; }, 3, 3},
            // muParser's own && and || take a constant such as 0.5 for false.
            {{"logical_and"}, [](Values v, int) { return truth(v[0] != 0 && v[1] != 0); }, 2, 2},
            {{"logical_or"}, [](Values v, int) { return truth(v[0] != 0 || v[1] != 0); }, 2, 2},
            {{"logical_xor", "xor"},
             [](Values v, int) { return truth((v[0] != 0) != (v[1] != 0)); },
             2,
             2},
            {{"logical_not"}, [](Values v, int) { return truth(v[0] == 0); }},
            {{"#chain"}, chain}}; // no formula can spell it
}

} // namespace

std::string FormulaFunction::parserName() const {
    std::string name(spellings.front());
    if (evaluate == nullptr) {
        return name;
    }
    std::erase_if(name, [](char sign) { return sign == '.' || sign == '#'; });
    return "our_" + name; // a newer muParser may have a function of the same name
}

const std::vector<FormulaFunction>& formulaFunctions() {
    static const std::vector<FormulaFunction> table = [] {
        std::vector<FormulaFunction> all = functionsOfMuParser();
        std::ranges::copy(smoothFunctions(), std::back_inserter(all));
        std::ranges::copy(piecewiseFunctions(), std::back_inserter(all));
        return all;
    }();
    return table;
}

const FormulaFunction* findFormulaFunction(std::string_view spelling) {
    for (const FormulaFunction& function : formulaFunctions()) {
        if (std::ranges::count(function.spellings, spelling) > 0) {
            return &function;
        }
    }
    return nullptr;
}

const Names& comparisonOperators() {
    static const Names operators{"<", "<=", ">", ">=", "==", "!="};
    return operators;
}

} // namespace cutcell
