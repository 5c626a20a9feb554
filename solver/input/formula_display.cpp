#include "solver/input/formula_parts.h"
#include "solver/input/number.h"

#include <algorithm>
#include <map>

namespace cutcell {
namespace {

/// How tightly the outermost operation of a term binds.
enum class Binding { Choice, Logic, Comparison, Sum, Negation, Product, Power, Atom };

struct Term {
    std::string text;
    Binding binding = Binding::Atom;

    /// In brackets, unless it binds at least as tightly as `needed`.
    [[nodiscard]] std::string as(Binding needed) const {
        return binding >= needed ? text : '(' + text + ')';
    }
};

std::string printedName(std::string_view name) {
    static const std::map<std::string_view, std::string> symbols{
        {"alpha", "α"}, {"lambda", "λ"}, {"nu", "ν"}, {"pi", "π"},
        {"<=", "≤"},    {">=", "≥"},     {"!=", "≠"}, {"-", "−"}};
    return symbols.contains(name) ? symbols.at(name) : std::string(name);
}

Term productOf(const Term& left, std::string_view sign, const Term& right) {
    const std::string first = left.as(Binding::Negation);
    const std::string second = right.as(Binding::Power);
    const auto startsSecond = [&](std::string_view start) { return second.starts_with(start); };
    // 2α needs no dot. α/2λ and 2^αλ would have two readings.
    const bool needsDot = first.find_first_of("/^") != std::string::npos ||
                          std::ranges::none_of(Names{"α", "λ", "ν", "π", "("}, startsSecond);
    const std::string times = needsDot ? "·" : "";
    return {first + (sign == "/" ? "/" : times) + second,
            left.binding == Binding::Negation ? Binding::Negation : Binding::Product};
}

Term powerOf(const Term& base, const Term& exponent) {
    const std::string digits = replaced(exponent.text, "−", "-");
    if (digits.find_first_not_of("0123456789", digits.starts_with('-') ? 1 : 0) !=
        std::string::npos) {
        return {base.as(Binding::Atom) + "^(" + exponent.text + ')', Binding::Power};
    }
    static const Names raisedDigits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::string text = base.as(Binding::Atom);
    for (const char digit : digits) {
        text += digit == '-' ? "⁻" : raisedDigits[digit - '0'];
    }
    return {text, Binding::Power};
}

/// A name, or a number. One that is far from 1 has a power of ten.
Term termOfWord(std::string_view word) {
    const auto number = findNumber(word);
    const std::string text = number ? formatNumber(*number) : printedName(word);
    const std::size_t mark = number ? text.find('e') : std::string::npos;
    if (mark == std::string::npos) {
        return {text};
    }
    const Term power = powerOf({"10"}, {std::to_string(std::stoi(text.substr(mark + 1)))});
    return text.starts_with("1e") ? power : productOf({text.substr(0, mark)}, "*", power);
}

Term termOf(const Term& left, std::string_view sign, const Term& right) {
    if (sign == "^") {
        return powerOf(left, right);
    }
    if (sign == "*" || sign == "/") {
        return productOf(left, sign, right);
    }
    const std::string between = ' ' + printedName(sign) + ' ';
    if (sign == "+" || sign == "-") {
        return {left.as(Binding::Sum) + between + right.as(Binding::Product), Binding::Sum};
    }
    return {left.as(Binding::Sum) + between + right.as(Binding::Sum), Binding::Comparison};
}

Term termOfCall(std::string_view parserName, const std::vector<Term>& arguments) {
    const std::string name(
        std::ranges::find(formulaFunctions(), parserName, &FormulaFunction::parserName)
            ->spellings.front());
    if (name == "pow") {
        return powerOf(arguments[0], arguments[1]);
    }
    if (name == "logical_and" || name == "logical_or") {
        return {arguments[0].as(Binding::Comparison) + (name == "logical_or" ? " or " : " and ") +
                    arguments[1].as(Binding::Comparison),
                Binding::Logic};
    }
    if (name == "#chain") {
        std::string text = arguments[0].as(Binding::Sum);
        for (std::size_t i = 1; i + 1 < arguments.size(); i += 2) {
            text += ' ' + printedName(comparisonOperators()[std::stoul(arguments[i].text)]) + ' ' +
                    arguments[i + 1].as(Binding::Sum);
        }
        return {text, Binding::Comparison};
    }
    const std::string shown = name == "sqrt" ? "√" : replaced(name, "np.log", "log");
    return {shown + '(' + joined(namesIn(arguments, &Term::text)) + ')'};
}

// NOLINTBEGIN(misc-no-recursion): a formula is short, and brackets nest
/// Reads what translateFormula() writes, in which each operation has brackets of its own.
class FormulaPrinter {
public:
    explicit FormulaPrinter(std::string_view code) : m_rest(code) {}

    Term operation() {
        Term first = operand();
        if (takes("?")) {
            const Term ifTrue = operand();
            takes(":");
            return {ifTrue.as(Binding::Logic) + " if " + first.as(Binding::Logic) + " else " +
                        operand().text,
                    Binding::Choice};
        }
        for (const std::string_view sign :
             {"<=", ">=", "==", "!=", "<", ">", "+", "-", "*", "/", "^"}) {
            if (takes(sign)) {
                return termOf(first, sign, operand());
            }
        }
        return first;
    }

private:
    bool takes(std::string_view sign) {
        const bool isNext = m_rest.starts_with(sign);
        m_rest.remove_prefix(isNext ? sign.size() : 0);
        return isNext;
    }

    /// A name or a number.
    std::string_view takeWord() {
        constexpr std::string_view ends = "()?:,<>=!+-*/^";
        std::size_t end = m_rest.find_first_of(ends);
        const bool isNumber = m_rest.find_first_of("0123456789.") == 0;
        if (isNumber && end != std::string_view::npos && m_rest[end - 1] == 'e') { // 1e-3
            end = m_rest.find_first_of(ends, end + 1);
        }
        const std::string_view word = m_rest.substr(0, end);
        m_rest.remove_prefix(word.size());
        return word;
    }

    Term operand() {
        if (takes("-")) {
            return {"−" + operand().as(Binding::Product), Binding::Negation};
        }
        const std::string_view word = takeWord();
        if (!takes("(")) {
            return termOfWord(word);
        }
        std::vector<Term> inner;
        do {
            inner.push_back(operation());
        } while (takes(","));
        takes(")");
        return word.empty() ? inner.front() : termOfCall(word, inner);
    }

    std::string_view m_rest;
};
// NOLINTEND(misc-no-recursion)

} // namespace

std::string displayFormula(std::string_view translated) {
    return FormulaPrinter(translated).operation().text;
}

} // namespace cutcell
