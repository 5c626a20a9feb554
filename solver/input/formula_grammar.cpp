#include "solver/input/formula_parts.h"

#include "solver/input/input_error.h"

#include <algorithm>
#include <optional>

// Recursive descent. From the loosest binding to the tightest:
//
//     c ? a : b,  a if c else b
//     ||  or,  then  &&  and,  then  not,  then  |,  then  &
//     <  <=  >  >=  ==  !=      chained, so that a < b < c means a < b and b < c
//     +  -
//     *  /  %  //  and products with no sign
//     signs:  -  +  !
//     ^                         from the right, as in mathematics and Python

namespace cutcell {
namespace {

using Token = FormulaToken;

/// A piece of the formula that has been read.
struct Operand {
    std::string code;  ///< for muParser
    std::size_t begin; ///< in the user's text
    bool isTruth = false;
    /// Where its last exponent starts, if no bracket shows where that ends: the 3 of 2^3.
    std::optional<std::size_t> openExponent{};
};

std::string callOf(std::string_view function, const std::string& arguments) {
    return findFormulaFunction(function)->parserName() + '(' + arguments + ')';
}

std::string operation(const Operand& left, std::string_view sign, const Operand& right) {
    if (sign == "%") {
        return callOf("mod", left.code + ',' + right.code);
    }
    if (sign == "//") {
        return callOf("floor", left.code + '/' + right.code);
    }
    return '(' + left.code + std::string(sign) + right.code + ')';
}

// NOLINTBEGIN(misc-no-recursion): a formula is short, and brackets nest
class FormulaReader {
public:
    FormulaReader(std::string_view formula, Variables variables)
        : m_formula(formula), m_variables(variables),
          m_tokens(tokenizeFormula(formula, variables)) {
        readIndices(formula, variables, m_tokens);
    }

    std::string read() {
        refuseUnpairedBrackets();
        const Operand whole = conditional();
        if (next().kind != Token::Kind::End) {
            refuseNext();
        }
        return whole.code;
    }

private:
    [[nodiscard]] const Token& next() const { return m_tokens[m_index]; }
    [[nodiscard]] const Token& previous() const { return m_tokens[m_index - 1]; }
    const Token& take() { return m_tokens[m_index++]; }

    bool takes(const Names& signs) {
        const bool isNext = std::ranges::any_of(
            signs, [this](std::string_view sign) { return next().isOperator(sign); });
        m_index += isNext ? 1 : 0;
        return isNext;
    }

    /// An example for a message, with the formula's own variable in place of each x.
    [[nodiscard]] std::string example(const std::string& inX) const {
        return replaced(inX, "x", firstOf(m_variables));
    }

    /// The user's own characters.
    [[nodiscard]] std::string typed(std::size_t begin, std::size_t end) const {
        return std::string(m_formula.substr(begin, end - begin));
    }
    [[nodiscard]] std::string place(const Token& token) const {
        return pointAt(m_formula, token.begin, token.end);
    }

    /// What was read since `begin`, with brackets put round the part from `open` to `close`.
    [[nodiscard]] std::string bracketed(std::size_t begin, std::size_t open,
                                        std::size_t close) const {
        const std::string before = typed(begin, open);
        const bool followsName = !before.empty() && before.back() == ' ';
        return (followsName ? std::string(trimmed(before)) : before) + '(' + typed(open, close) +
               ')' + typed(close, previous().end);
    }

    [[noreturn]] void refuseTwoReadings(std::size_t begin, const std::string& one,
                                        const std::string& other) const {
        throw InputError(pointAt(m_formula, begin, previous().end) + " has two readings; write \"" +
                         one + "\" or \"" + other + '"');
    }

    /// For a token that stands behind a complete operand and cannot go on from it.
    [[noreturn]] void refuseNext() const {
        if (next().isOperator(",")) {
            throw InputError(place(next()) +
                             " is a comma outside a function; write decimals as 0.5");
        }
        throw InputError(place(next()) + " cannot follow " +
                         inQuotes(typed(previous().begin, previous().end)) +
                         "; remove it, or put an operator such as * before it");
    }

    void refuseUnpairedBrackets() const {
        std::vector<const Token*> open;
        for (const Token& token : m_tokens) {
            if (token.kind == Token::Kind::Open) {
                open.push_back(&token);
            } else if (token.kind == Token::Kind::Close && open.empty()) {
                throw InputError(place(token) + " closes nothing; remove it, or open a bracket");
            } else if (token.kind == Token::Kind::Close) {
                if (open.back()->text != token.text) {
                    break;
                }
                open.pop_back();
            }
        }
        if (!open.empty()) {
            throw InputError(place(*open.back()) + " is never closed; add its partner");
        }
    }

    Operand conditional() {
        Operand first = logical(0);
        if (!takes({"?", "if"})) {
            return first;
        }
        const Token& sign = previous();
        const bool isPython = sign.text == "if";
        const Operand second = isPython ? logical(0) : conditional();
        if (!takes({isPython ? "else" : ":"})) {
            throw InputError(place(sign) + " lacks its other case; write " +
                             example(isPython ? "1 if x<0.5 else 0" : "x<0.5 ? 1 : 0"));
        }
        const Operand otherwise = conditional();
        const std::string choice =
            isPython ? second.code + '?' + first.code : first.code + '?' + second.code;
        return {'(' + choice + ':' + otherwise.code + ')', first.begin};
    }

    Operand logical(std::size_t level) {
        static const std::vector<Names> levels{{"||", "or"}, {"&&", "and"}, {"|"}, {"&"}};
        constexpr std::size_t levelOfNot = 2;
        if (level == levels.size()) {
            return comparison();
        }
        if (level == levelOfNot && takes({"not"})) {
            const std::size_t begin = previous().begin;
            return {callOf("logical_not", logical(level).code), begin, true};
        }
        Operand left = logical(level + 1);
        while (takes(levels[level])) {
            const Token& sign = previous();
            const Operand right = logical(level + 1);
            if ((sign.text == "and" && !right.isTruth) ||
                (sign.text == "or" && !(left.isTruth && right.isTruth))) {
                InputWarnings::add(place(sign) +
                                   " gives 1 or 0, where Python gives one of its two "
                                   "sides; for that, write " +
                                   example("a if x<0.5 else b"));
            }
            const char* const function = level % 2 == 0 ? "logical_or" : "logical_and";
            left = {callOf(function, left.code + ',' + right.code), left.begin, true};
        }
        return left;
    }

    Operand comparison() {
        const Names& signs = comparisonOperators();
        const bool followsBitOperator =
            m_index > 0 && (previous().isOperator("&") || previous().isOperator("|"));
        Operand first = sum();
        std::string chain = first.code;
        std::string single;
        int links = 0;
        bool testsEquality = false;
        bool endsInTruth = false;
        while (takes(signs)) {
            const std::string& sign = previous().text;
            const Operand right = sum();
            chain += ',' + std::to_string(std::ranges::find(signs, sign) - signs.begin()) + ',' +
                     right.code;
            single = operation(first, sign, right);
            testsEquality = testsEquality || sign == "==" || sign == "!=";
            endsInTruth = right.isTruth;
            ++links;
        }
        if (links == 0) {
            return first;
        }
        // In (a<b) & (c<d) == 0, NumPy takes the & first and MATLAB the ==.
        if ((followsBitOperator && first.isTruth) ||
            (endsInTruth && (next().isOperator("&") || next().isOperator("|")))) {
            throw InputError(pointAt(m_formula, first.begin, previous().end) +
                             " stands beside & or |, which NumPy takes first and MATLAB last; "
                             "put brackets round what comes first");
        }
        if (links > 1 && testsEquality) {
            InputWarnings::add(pointAt(m_formula, first.begin, previous().end) +
                               " is read as a chain in which every comparison must hold; to "
                               "compare the result of one, put it in brackets");
        }
        return {links == 1 ? single : callOf("#chain", chain), first.begin, true};
    }

    Operand sum() {
        Operand left = product();
        while (takes({"+", "-"})) {
            const std::string& sign = previous().text;
            left = {operation(left, sign, product()), left.begin};
        }
        return left;
    }

    Operand product() {
        Operand last = signedFactor();
        Operand left = last;
        bool lastIsDivisor = false;
        while (true) {
            std::string sign = "*";
            if (takes({"*", "/", "%", "//"})) {
                sign = previous().text;
            } else if (next().startsOperand()) {
                refuseUnclearProduct(left, last, lastIsDivisor);
            } else {
                return left;
            }
            last = signedFactor();
            lastIsDivisor = sign != "*";
            left = {operation(left, sign, last), left.begin};
        }
    }

    /// For a factor that follows `last` with no sign between them. `whole` ends with `last`.
    void refuseUnclearProduct(const Operand& whole, const Operand& last, bool lastIsDivisor) {
        const std::size_t gap = previous().end;
        if (next().kind == Token::Kind::Number) {
            const bool joinsNumbers = previous().kind == Token::Kind::Number;
            const std::string before = typed(last.begin, gap);
            const std::string number = typed(next().begin, next().end);
            take();
            refuseTwoReadings(last.begin, before + '*' + number,
                              before + (joinsNumbers ? '+' : '^') + number);
        }
        if (!lastIsDivisor && !last.openExponent) {
            return;
        }
        while (next().startsOperand()) {
            power();
        }
        const std::size_t begin = last.openExponent ? last.begin : whole.begin;
        refuseTwoReadings(begin,
                          bracketed(begin, last.openExponent.value_or(last.begin), previous().end),
                          bracketed(begin, begin, gap));
    }

    Operand signedFactor() {
        if (!takes({"-", "+", "!"})) {
            return power();
        }
        const Token& sign = previous();
        Operand operand = signedFactor();
        operand.begin = sign.begin;
        operand.isTruth = sign.text == "!";
        if (sign.text == "!") {
            operand.code = callOf("logical_not", operand.code);
        } else if (sign.text == "-") {
            operand.code = "(-" + operand.code + ')';
        }
        return operand;
    }

    Operand power() {
        Operand base = primary();
        if (next().kind == Token::Kind::Superscript) {
            base = {'(' + base.code + "^(" + take().text + "))", base.begin};
        }
        if (!takes({"^", ".^"})) {
            return base;
        }
        const std::size_t signIndex = m_index - 1;
        const Operand exponent = signedFactor();
        refuseTowerOfMatlab(base, exponent, signIndex);
        if (base.isTruth && exponent.isTruth) {
            InputWarnings::add(pointAt(m_formula, base.begin, previous().end) +
                               " is read as a power; for NumPy's ^, write xor(a, b)");
        }
        const bool isClosed = previous().kind == Token::Kind::Close;
        return {operation(base, "^", exponent), base.begin, false,
                isClosed ? std::nullopt : std::optional(exponent.begin)};
    }

    /// MATLAB reads a.^b.^c from the left, and everyone else from the right.
    void refuseTowerOfMatlab(const Operand& base, const Operand& exponent,
                             std::size_t signIndex) const {
        int depth = 0;
        for (std::size_t i = signIndex + 1; i < m_index; ++i) {
            const Token& token = m_tokens[i];
            depth += token.kind == Token::Kind::Open ? 1 : 0;
            depth -= token.kind == Token::Kind::Close ? 1 : 0;
            const bool isMixed = token.isOperator("^") && m_tokens[signIndex].isOperator(".^");
            if (depth == 0 && (token.isOperator(".^") || isMixed)) {
                refuseTwoReadings(base.begin, bracketed(base.begin, exponent.begin, previous().end),
                                  bracketed(base.begin, base.begin, m_tokens[i - 1].end));
            }
        }
    }

    Operand primary() {
        if (!next().startsOperand()) {
            refuseMissingOperand();
        }
        const Token& token = take();
        if (token.kind == Token::Kind::Function) {
            return token.text == "\\frac" ? fraction(token) : call(token);
        }
        if (token.kind != Token::Kind::Open) {
            return {token.text, token.begin};
        }
        const Operand inner = conditional();
        takeClosingBracket();
        for (const auto& [bracket, function] :
             {std::pair{"|", "abs"}, {"⌊", "floor"}, {"⌈", "ceil"}}) {
            if (token.text == bracket) {
                return {callOf(function, inner.code), token.begin};
            }
        }
        return {inner.code, token.begin, inner.isTruth};
    }

    [[noreturn]] void refuseMissingOperand() const {
        if (next().kind != Token::Kind::End) {
            throw InputError(place(next()) + " lacks a value before it; write one, such as " +
                             example("x or 1"));
        }
        if (m_index == 0) {
            throw InputError(
                m_variables == Variables::AlphaAndLambda
                    ? "it is empty; write a number, or a formula such as 1 - alpha/lambda"
                    : "it is empty; write a formula in x, such as sin(2*pi*x)");
        }
        throw InputError(place(previous()) + " lacks a value behind it; write one, such as " +
                         example("x or 1"));
    }

    void takeClosingBracket() {
        if (next().kind != Token::Kind::Close) {
            refuseNext();
        }
        take();
    }

    Operand fraction(const Token& name) {
        const auto part = [&] {
            if (next().text != "{") {
                throw InputError(place(name) + " takes two parts in braces; write \\frac{1}{2}");
            }
            return primary();
        };
        const Operand numerator = part();
        return {operation(numerator, "/", part()), name.begin};
    }

    Operand call(const Token& name) {
        if (typed(name.begin, next().end) == "\\sqrt[") {
            throw InputError(pointAt(m_formula, name.begin, next().end) +
                             " starts a higher root; write " + example("cbrt(x) or x^(1/3)"));
        }
        const std::optional<std::string> exponent = exponentOfFunction(name);
        const bool hasBrackets = next().kind == Token::Kind::Open &&
                                 (next().text == "(" || next().text == "[" || next().text == "{");
        const std::size_t firstIndex = m_index;
        std::string arguments;
        int count = 0;
        if (hasBrackets) {
            take();
            do {
                arguments += (count == 0 ? "" : ",") + conditional().code;
                ++count;
            } while (takes({","}));
            takeClosingBracket();
        } else {
            arguments = bareArgument(name).code;
            count = 1;
        }
        checkArguments(name, count, firstIndex);
        const std::string code = callOf(name.text, arguments);
        return {exponent ? '(' + code + '^' + *exponent + ')' : code, name.begin};
    }

    /// The 2 of sin²(x) or sin^2(x).
    std::optional<std::string> exponentOfFunction(const Token& name) {
        std::string exponent;
        if (next().kind == Token::Kind::Superscript) {
            exponent = take().text;
        } else if (takes({"^"})) {
            exponent = signedFactor().code;
        } else {
            return std::nullopt;
        }
        if (exponent.find_first_not_of("0123456789") != std::string::npos) {
            throw InputError(pointAt(m_formula, name.begin, previous().end) +
                             " could be an inverse or a power; write the inverse by its name, " +
                             example("such as asin(x), or a power as ") +
                             typed(name.begin, name.end) + example("(x)^(-1)"));
        }
        return exponent;
    }

    /// "sin x" has one reading, and so has "sin x cos x". In "sin 2πx" the argument has no clear
    /// end.
    Operand bareArgument(const Token& name) {
        if (!next().startsOperand()) {
            throw InputError(place(name) + " is a function; write " +
                             inQuotes(typed(name.begin, name.end) + example("(x)")));
        }
        const std::size_t firstIndex = m_index;
        Operand argument = primary();
        const std::size_t shortEnd = previous().end;
        const bool goesOn = (next().startsOperand() && next().kind != Token::Kind::Function) ||
                            next().kind == Token::Kind::Superscript ||
                            takes({"*", "/", "%", "//", "^", ".^"});
        if (goesOn) {
            m_index = firstIndex;
            product();
            refuseTwoReadings(name.begin, bracketed(name.begin, argument.begin, previous().end),
                              bracketed(name.begin, argument.begin, shortEnd));
        }
        return argument;
    }

    /// The first comma of the call just read that could be a decimal comma, as in max(x,0,5).
    [[nodiscard]] const Token* decimalCommaSince(std::size_t firstIndex) const {
        const auto isWhole = [this](const Token& token) {
            return typed(token.begin, token.end).find_first_not_of("0123456789") ==
                   std::string::npos;
        };
        int depth = 0;
        for (std::size_t i = firstIndex; i + 1 < m_index; ++i) {
            const Token& token = m_tokens[i];
            depth += token.kind == Token::Kind::Open ? 1 : 0;
            depth -= token.kind == Token::Kind::Close ? 1 : 0;
            if (depth == 1 && token.isOperator(",") && m_tokens[i + 1].begin == token.end &&
                m_tokens[i - 1].end == token.begin && isWhole(m_tokens[i - 1]) &&
                isWhole(m_tokens[i + 1])) {
                return &token;
            }
        }
        return nullptr;
    }

    void checkArguments(const Token& name, int count, std::size_t firstIndex) const {
        const FormulaFunction& function = *findFormulaFunction(name.text);
        const int fewest = function.fewestArguments;
        const int most = function.mostArguments;
        const std::string call = pointAt(m_formula, name.begin, previous().end);
        const Token* const comma = decimalCommaSince(firstIndex);
        const std::string withPoint = comma == nullptr ? ""
                                                       : typed(name.begin, comma->begin) + '.' +
                                                             typed(comma->end, previous().end);
        if (count < fewest || count > most) {
            throw InputError(call + " has " + std::to_string(count) +
                             (count == 1 ? " argument" : " arguments") + "; give it " +
                             std::to_string(std::clamp(count, fewest, most)) +
                             (comma != nullptr && count > most
                                  ? ". If a decimal was meant, write " + inQuotes(withPoint)
                                  : ""));
        }
        if (most == FormulaFunction::anyNumber && count == 1) {
            InputWarnings::add(call + example(" is just its argument, at each x; for the value "
                                              "over all x, write that number"));
        }
        const bool endsInDimension =
            count == 2 && m_tokens[m_index - 3].isOperator(",") &&
            (m_tokens[m_index - 2].text == "1" || m_tokens[m_index - 2].text == "2");
        if (name.text == "sum" && endsInDimension) {
            InputWarnings::add(
                call +
                " adds its last number, which in MATLAB is a dimension; write the terms with +");
        }
        const int fewestThatMakeSense = most == FormulaFunction::anyNumber ? 2 : fewest;
        if (comma != nullptr && count > fewestThatMakeSense) {
            InputWarnings::add(call + " is read with " + std::to_string(count) +
                               " arguments; for a decimal, write " + inQuotes(withPoint) +
                               ". A space behind the comma ends this warning");
        }
    }

    std::string_view m_formula;
    Variables m_variables;
    std::vector<Token> m_tokens;
    std::size_t m_index = 0;
};
// NOLINTEND(misc-no-recursion)

} // namespace

std::string translateFormula(std::string_view formula, Variables variables) {
    return FormulaReader(formula, variables).read();
}

} // namespace cutcell
