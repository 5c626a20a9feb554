#include "solver/input/formula_tokens.h"

#include "solver/input/formula_parts.h"
#include "solver/input/input_error.h"

#include <algorithm>
#include <array>

namespace cutcell {
namespace {

using TokenKind = FormulaToken::Kind;

constexpr std::string_view decimalDigits = "0123456789";
constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyz_";

/// The ways to write one token.
struct Spellings {
    TokenKind kind;
    std::string_view text;
    Names written;
};

const std::vector<Spellings>& signs() {
    static const std::vector<Spellings> table{
        {TokenKind::Operator, "+", {"+"}},
        {TokenKind::Operator, "-", {"-", "−", "–"}},
        {TokenKind::Operator, "*", {"*", ".*", "·", "⋅", "∙", "∗", "×", "\u2062"}},
        {TokenKind::Operator, "/", {"/", "./", "÷", "∕", "⁄"}},
        {TokenKind::Operator, "//", {"//"}},
        {TokenKind::Operator, "%", {"%"}},
        {TokenKind::Operator, "^", {"^", "**"}},
        {TokenKind::Operator, ".^", {".^"}},
        {TokenKind::Operator, "<", {"<"}},
        {TokenKind::Operator, ">", {">"}},
        {TokenKind::Operator, "<=", {"<=", "≤", "⩽", "≦"}},
        {TokenKind::Operator, ">=", {">=", "≥", "⩾", "≧"}},
        {TokenKind::Operator, "==", {"=="}},
        {TokenKind::Operator, "!=", {"!=", "~=", "≠"}},
        {TokenKind::Operator, "&&", {"&&", "∧"}},
        {TokenKind::Operator, "||", {"∨"}},
        {TokenKind::Operator, "&", {"&"}},
        {TokenKind::Operator, "|", {"|", "\\lvert", "\\rvert"}},
        {TokenKind::Operator, "!", {"!", "~"}},
        {TokenKind::Operator, "not", {"¬"}},
        {TokenKind::Operator, "?", {"?"}},
        {TokenKind::Operator, ":", {":"}},
        {TokenKind::Operator, ",", {","}},
        {TokenKind::Open, "(", {"("}},
        {TokenKind::Close, "(", {")"}},
        {TokenKind::Open, "[", {"["}},
        {TokenKind::Close, "[", {"]"}},
        {TokenKind::Open, "{", {"{", "\\{"}},
        {TokenKind::Close, "{", {"}", "\\}"}},
        {TokenKind::Open, "⌊", {"⌊", "\\lfloor"}},
        {TokenKind::Close, "⌊", {"⌋", "\\rfloor"}},
        {TokenKind::Open, "⌈", {"⌈", "\\lceil"}},
        {TokenKind::Close, "⌈", {"⌉", "\\rceil"}},
        {TokenKind::Function, "sqrt", {"√"}},

        {TokenKind::Value, "pi", {"π", "𝜋"}},
        {TokenKind::Value, "e", {"𝑒", "\\mathrm{e}"}},
        {TokenKind::Function, "log10", {"\\log_{10}"}},
        {TokenKind::Function, "log2", {"\\log_2", "\\log_{2}"}},
        {TokenKind::Function, "sign", {"\\operatorname{sgn}", "\\operatorname{sign}"}},
        {TokenKind::Number, "0.5", {"½"}},
        {TokenKind::Number, "0.25", {"¼"}},
        {TokenKind::Number, "0.75", {"¾"}}};
    return table;
}

/// The names that are not functions. Those with a backslash are LaTeX's.
const std::vector<Spellings>& keywords() {
    static const std::vector<Spellings> table{

        {TokenKind::Value, "pi", {"pi", "_pi", "\\pi"}},
        {TokenKind::Value, "e", {"e", "_e"}},
        {TokenKind::Number, "1", {"true"}},
        {TokenKind::Number, "0", {"false"}},
        {TokenKind::Operator, "and", {"and"}},
        {TokenKind::Operator, "or", {"or"}},
        {TokenKind::Operator, "not", {"not"}},
        {TokenKind::Operator, "if", {"if"}},
        {TokenKind::Operator, "else", {"else"}},
        {TokenKind::Operator, "*", {"\\cdot", "\\times"}},
        {TokenKind::Operator, "<=", {"\\le", "\\leq"}},
        {TokenKind::Operator, ">=", {"\\ge", "\\geq"}},
        {TokenKind::Function, "\\frac", {"\\frac", "\\tfrac", "\\dfrac"}}};
    return table;
}

/// The first spelling of each is its usual name. ν is short for λ/α.
const std::vector<Spellings>& spellingsOf(Variables variables) {
    static const Spellings x{TokenKind::Value, "x", {"x", "𝑥"}};
    static const std::array<std::vector<Spellings>, 3> tables{
        {{x},
         {x, {TokenKind::Value, "y", {"y"}}},
         {{TokenKind::Value, "alpha", {"alpha", "\\alpha", "α", "𝛼"}},
          {TokenKind::Value, "lambda", {"lambda", "\\lambda", "λ", "𝜆", "lam", "lmbda", "lambda_"}},
          {TokenKind::Value, "nu", {"nu", "\\nu", "ν", "𝜈"}}}}};
    return tables.at(static_cast<std::size_t>(variables));
}

/// Null if no entry is spelled so.
const Spellings* findSpelling(std::string_view word, const std::vector<Spellings>& table) {
    const auto found = std::ranges::find_if(table, [word](const Spellings& spellings) {
        return std::ranges::count(spellings.written, word) > 0;
    });
    return found != table.end() ? &*found : nullptr;
}

/// Spaces, and what comes along with a pasted formula without changing its meaning.
const Names& fillers() {
    static const Names names{"\u00A0", "\u2009",  "\u202F", "\u200B",        "\u2061",
                             "\uFEFF", "\\,",     "\\;",    "\\!",           "\\ ",
                             "\\left", "\\right", "$",      ".astype(float)"};
    return names;
}

std::size_t lengthOfRun(std::string_view text, std::string_view allowed, std::size_t from = 0) {
    return std::min(text.find_first_not_of(allowed, from), text.size());
}

/// The longest of `names` that `text` starts with; empty if there is none.
std::string_view longestPrefix(std::string_view text, const Names& names) {
    std::string_view longest;
    for (const std::string_view name : names) {
        if (text.starts_with(name) && name.size() > longest.size()) {
            longest = name;
        }
    }
    return longest;
}

Names knownNames(Variables variables) {
    Names names = namesIn(spellingsOf(variables), &Spellings::text);
    names.emplace_back("pi");
    for (const FormulaFunction& function : formulaFunctions()) {
        std::ranges::copy_if(function.spellings, std::back_inserter(names),
                             [](std::string_view name) { return name.front() != '#'; });
    }
    return names;
}

class Lexer {
public:
    Lexer(std::string_view formula, Variables variables)
        : m_variables(variables), m_formula(formula), m_lower(lowerCase(formula)) {}

    std::vector<FormulaToken> tokens() {
        refuseAssignment();
        skipFillers();
        skipHeadOfFunction();
        for (skipFillers(); !rest().empty() && trimmed(rest()) != ";"; skipFillers()) {
            if (!readNumber() && !readSuperscript() && !readSign(signs()) && !readWord() &&
                !readSign(spellingsOf(m_variables))) {
                refuseSign();
            }
        }
        add(TokenKind::End, "", 0);
        return m_tokens;
    }

private:
    [[nodiscard]] bool isRule() const { return m_variables == Variables::AlphaAndLambda; }
    /// For a message.
    [[nodiscard]] std::string variableNames() const { return isRule() ? "alpha, lambda" : "x"; }
    [[nodiscard]] std::string_view rest() const {
        return std::string_view(m_lower).substr(m_position);
    }

    void add(TokenKind kind, std::string_view text, std::size_t length) {
        m_tokens.push_back({kind, std::string(text), m_position, m_position + length});
        m_position += length;
    }

    void refuseAssignment() const {
        for (auto at = m_lower.find('='); at != std::string::npos; at = m_lower.find('=', at + 1)) {
            const bool endsComparison =
                at > 0 && std::string_view("<>=!~").find(m_lower[at - 1]) != std::string_view::npos;
            if (!endsComparison && m_lower[at + 1] != '=') {
                throw InputError(pointAt(m_formula, at, at + 1) +
                                 " assigns; give the right side only, or compare with ==");
            }
        }
    }

    /// Python's "lambda x, y:" and MATLAB's "@(x, y)".
    void skipHeadOfFunction() {
        const std::string_view opening = longestPrefix(rest(), {"lambda ", "@(", "@ ("});
        const std::size_t end = rest().find(opening.starts_with('@') ? ')' : ':');
        if (opening.empty() || end == std::string_view::npos) {
            return;
        }
        Names arguments = split(rest().substr(opening.size(), end - opening.size()), ',');
        std::ranges::transform(arguments, arguments.begin(), trimmed);
        if (areArguments(arguments)) {
            m_position += end + 1;
        } else if (!isRule() || opening.starts_with('@')) { // in a rule, "lambda" is a value too
            const Names allowed{"x alone", "x, or x and y in this order", "alpha and lambda"};
            throw InputError(pointAt(m_formula, m_position, m_position + end + 1) +
                             " has other arguments; a formula here takes " +
                             std::string(allowed[static_cast<int>(m_variables)]));
        }
    }

    [[nodiscard]] bool areArguments(const Names& names) const {
        if (isRule()) {
            return std::ranges::all_of(names, [this](std::string_view name) {
                return findSpelling(name, spellingsOf(m_variables)) != nullptr;
            });
        }
        return names == Names{"x"} || (m_variables == Variables::XAndY && names == Names{"x", "y"});
    }

    void skipFillers() {
        while (!rest().empty()) {
            const bool isSpace = static_cast<unsigned char>(rest().front()) <= ' ';
            const std::size_t length = isSpace ? 1 : longestPrefix(rest(), fillers()).size();
            if (length == 0) {
                return;
            }
            m_position += length;
        }
    }

    bool readNumber() {
        const std::string_view text = rest();
        std::size_t length = lengthOfRun(text, decimalDigits);
        if (text.substr(length).starts_with('.')) {
            length = lengthOfRun(text, decimalDigits, length + 1);
        }
        if (length == 0 || text.substr(0, length) == ".") {
            return false;
        }
        // Without digits behind it, an e is Euler's number or the start of a name.
        const auto mark = longestPrefix(text.substr(length), {"e", "e+", "e-", "e−"});
        const std::size_t exponent = length + mark.size();
        if (!mark.empty() && lengthOfRun(text, decimalDigits, exponent) > exponent) {
            length = lengthOfRun(text, decimalDigits, exponent);
        }
        add(TokenKind::Number, replaced(std::string(text.substr(0, length)), "−", "-"), length);
        return true;
    }

    bool readSuperscript() {
        static const Names raisedDigits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
        std::size_t length = longestPrefix(rest(), {"⁻", "⁺"}).size();
        const std::string sign = rest().starts_with("⁻") ? "-" : "";
        std::string exponent;
        for (auto digit = longestPrefix(rest().substr(length), raisedDigits); !digit.empty();
             digit = longestPrefix(rest().substr(length), raisedDigits)) {
            exponent +=
                decimalDigits[std::ranges::find(raisedDigits, digit) - raisedDigits.begin()];
            length += digit.size();
        }
        if (const auto raisedX = longestPrefix(rest().substr(length), {"ˣ"});
            !raisedX.empty() && !isRule()) {
            exponent += exponent.empty() ? "x" : "*x";
            length += raisedX.size();
        }
        if (!exponent.empty()) {
            add(TokenKind::Superscript, sign + exponent, length);
        }
        return !exponent.empty();
    }

    bool readWord() {
        const std::string_view text = rest();
        const auto prefix =
            longestPrefix(text, {"np.", "numpy.", "math.", "scipy.special.", "special.", "\\"});
        const std::size_t lettersEnd = lengthOfRun(text, letters, prefix.size());
        if (lettersEnd == prefix.size()) {
            return false;
        }
        // Digits belong to a name such as log10, but not to the sin of "sin2x".
        const std::size_t wordEnd =
            lengthOfRun(text, std::string(letters) + std::string(decimalDigits), prefix.size());
        for (const std::size_t end : {wordEnd, lettersEnd}) {
            if (readName(prefix, text.substr(prefix.size(), end - prefix.size()))) {
                return true;
            }
        }
        if (!prefix.empty() || !readJoinedNames(text.substr(0, lettersEnd))) {
            const auto word = text.substr(prefix.size(), wordEnd - prefix.size());
            const bool meansX = word.size() == 1 && !isRule();
            const auto nearest = meansX ? "x" : nearestName(word, knownNames(m_variables));
            const bool isNear = meansX || word.substr(0, 2) == nearest.substr(0, 2);
            throw InputError(pointAt(m_formula, m_position, m_position + wordEnd) +
                             " is unknown; " +
                             (isNear ? "the nearest name is " + inQuotes(nearest)
                                     : "write with " + variableNames() +
                                           ", pi, e, and functions such as sin, exp and abs"));
        }
        return true;
    }

    bool readName(std::string_view prefix, std::string_view name) {
        const std::size_t length = prefix.size() + name.size();
        const std::string keyword = (prefix == "\\" ? "\\" : "") + std::string(name);
        for (const auto* const table : {&spellingsOf(m_variables), &keywords()}) {
            if (const Spellings* const found = findSpelling(keyword, *table)) {
                add(found->kind, found->text, length);
                return true;
            }
        }
        if (prefix.ends_with('.') && (name == "max" || name == "min" || name == "sum")) {
            throw InputError(pointAt(m_formula, m_position, m_position + length) +
                             " reduces a whole array, but a formula sees one " +
                             firstOf(m_variables) +
                             "; write a number, or maximum(a, b) or minimum(a, b)");
        }
        const std::vector<std::string> candidates{
            std::string(prefix) + std::string(name),
            (prefix.ends_with('.') ? "np." : "") + std::string(name), std::string(name)};
        const auto known = std::ranges::find_if(candidates, findFormulaFunction);
        if (known != candidates.end()) {
            add(TokenKind::Function, *known, length);
        }
        return known != candidates.end();
    }

    /// Names with no space between them, as in "2pix", "xsin(x)" and "xe^x". So that a mistyped
    /// name is not taken for a product, none may come twice, and an e must have an exponent.
    bool readJoinedNames(std::string_view word) {
        Names parts;
        for (std::string_view left = word; !left.empty(); left.remove_prefix(parts.back().size())) {
            const bool isPowerOfE =
                left == "e" && !longestPrefix(rest().substr(word.size()), {"^", "ˣ", "⁻"}).empty();
            const std::string_view name =
                isPowerOfE ? left : longestPrefix(left, knownNames(m_variables));
            if (name.empty() || std::ranges::count(parts, name) > 0) {
                return false;
            }
            parts.push_back(name);
        }
        for (const std::string_view name : parts) {
            readName("", name);
        }
        return true;
    }

    bool readSign(const std::vector<Spellings>& table) {
        const Spellings* best = nullptr;
        std::size_t bestLength = 0;
        for (const Spellings& sign : table) {
            if (const auto length = longestPrefix(rest(), sign.written).size();
                length > bestLength) {
                best = &sign;
                bestLength = length;
            }
        }
        if (best != nullptr) {
            add(best->kind, best->text, bestLength);
        }
        return best != nullptr;
    }

    [[noreturn]] void refuseSign() const {
        const std::string sign =
            pointAt(m_formula, m_position, m_position + firstCharacter(rest()).size());
        throw InputError(sign + " means nothing here; write with " + variableNames() +
                         ", numbers, + - * / ^, comparisons, and functions such as sin(" +
                         firstOf(m_variables) + ")");
    }

    Variables m_variables;
    std::string_view m_formula;
    std::string m_lower;
    std::size_t m_position = 0;
    std::vector<FormulaToken> m_tokens;
};

/// Whether the bar at `index` has a partner with plain arithmetic between them, as in 2|x − 1|.
bool opensAbsoluteValue(const std::vector<FormulaToken>& tokens, std::size_t index) {
    int depth = 0;
    for (std::size_t i = index + 1; i < tokens.size() && depth >= 0; ++i) {
        const FormulaToken& token = tokens[i];
        if (token.isComparison() || (depth == 0 && token.isOperator(","))) {
            return false;
        }
        if (depth == 0 && token.isOperator("|")) {
            return tokens[i - 1].endsOperand();
        }
        depth += token.kind == TokenKind::Open ? 1 : 0;
        depth -= token.kind == TokenKind::Close ? 1 : 0;
    }
    return false;
}

/// Decides for each bar whether it opens an absolute value, closes one, or means "or".
void classifyBars(std::string_view formula, std::vector<FormulaToken>& tokens) {
    const auto isBar = [](const FormulaToken& token) { return token.isOperator("|"); };
    std::vector<std::string> openBrackets;
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        FormulaToken& token = tokens[i];
        const auto next = tokens.begin() + static_cast<std::ptrdiff_t>(i) + 1;
        if (isBar(token)) {
            const bool followsOperand = i > 0 && tokens[i - 1].endsOperand();
            if (followsOperand && !openBrackets.empty() && openBrackets.back() == "|") {
                if (next->startsOperand() && std::any_of(next, tokens.end(), isBar)) {
                    throw InputError(pointAt(formula, token.begin, token.end) +
                                     " could open or close an absolute value; write abs( )");
                }
                token.kind = TokenKind::Close;
            } else if (!followsOperand || opensAbsoluteValue(tokens, i)) {
                token.kind = TokenKind::Open;
            } else if (isBar(*next) && next->begin == token.end) {
                token = {TokenKind::Operator, "||", token.begin, next->end};
                tokens.erase(next);
            }
        }
        if (token.kind == TokenKind::Open) {
            openBrackets.push_back(token.text);
        } else if (token.kind == TokenKind::Close && !openBrackets.empty()) {
            openBrackets.pop_back();
        }
    }
}

} // namespace

bool FormulaToken::isComparison() const {
    return kind == TokenKind::Operator && std::ranges::count(comparisonOperators(), text) > 0;
}

std::vector<FormulaToken> tokenizeFormula(std::string_view formula, Variables variables) {
    std::vector<FormulaToken> tokens = Lexer(formula, variables).tokens();
    classifyBars(formula, tokens);
    return tokens;
}

std::string pointAt(std::string_view formula, std::size_t begin, std::size_t end) {
    return inQuotes(formula.substr(begin, end - begin)) + " at character " +
           std::to_string(characterCount(formula.substr(0, begin)) + 1);
}

} // namespace cutcell
