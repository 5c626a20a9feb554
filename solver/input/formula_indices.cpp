#include "solver/input/formula_parts.h"

#include "solver/input/input_error.h"

#include <optional>

namespace cutcell {
namespace {

/// A whole number in brackets, right behind x, y or a closing bracket.
struct Subscript {
    std::string of;
    std::string bracket;
    std::string number; ///< with its sign
    std::size_t tokenCount;
    std::string place; ///< of the whole, for a message
};

std::optional<Subscript> subscriptBehind(std::size_t name, const std::vector<FormulaToken>& tokens,
                                         std::string_view formula) {
    using Kind = FormulaToken::Kind;
    const FormulaToken& variable = tokens[name];
    const bool isVariable =
        variable.kind == Kind::Value && (variable.text == "x" || variable.text == "y");
    if (!isVariable && variable.kind != Kind::Close) {
        return std::nullopt;
    }
    // The last token is End, so each test stops the next from passing it.
    const FormulaToken& open = tokens[name + 1];
    if (open.kind != Kind::Open || (open.text != "[" && open.text != "(")) {
        return std::nullopt;
    }
    const bool isNegative = tokens[name + 2].isOperator("-");
    const std::size_t number = name + (isNegative ? 3 : 2);
    const std::string& digits = tokens[number].text;
    if (tokens[number].kind != Kind::Number ||
        digits.find_first_not_of("0123456789") != std::string::npos ||
        tokens[number + 1].kind != Kind::Close || tokens[number + 1].text != open.text) {
        return std::nullopt;
    }
    return Subscript{variable.text, open.text, (isNegative ? "-" : "") + digits, number + 1 - name,
                     pointAt(formula, variable.begin, tokens[number + 1].end)};
}

/// "x" or "y"; empty if there is no such coordinate.
std::string coordinateAt(const Subscript& subscript, Variables variables) {
    if (subscript.of == "x" && subscript.number == "0") {
        return "x";
    }
    const bool isY = subscript.of == "x" && subscript.number == "1";
    return isY && variables == Variables::XAndY ? "y" : "";
}

std::string whichIndicesExist(Variables variables) {
    return variables == Variables::X ? "the line has no y, only x, which is x[0]"
                                     : "there are x[0], which is x, and x[1], which is y";
}

void warnOfMatlabsIndex(const Subscript& subscript, Variables variables) {
    InputWarnings::add(subscript.place + " is read as the product " + subscript.of + '*' +
                       subscript.number + "; for MATLAB's x(1) write x" +
                       (variables == Variables::X ? ". Its x(2) is y, which the line lacks"
                                                  : ", and for its x(2) write y"));
}

/// Gives the token `name` the text of `coordinate`, and the extent of its subscript too.
void joinSubscript(std::vector<FormulaToken>& tokens, std::size_t name, const Subscript& subscript,
                   const std::string& coordinate) {
    tokens[name].text = coordinate;
    tokens[name].end = tokens[name + subscript.tokenCount].end;
    const auto first = tokens.begin() + static_cast<std::ptrdiff_t>(name) + 1;
    tokens.erase(first, first + static_cast<std::ptrdiff_t>(subscript.tokenCount));
}

/// Reads the indices up to the first that does not exist, and returns the place of its name.
std::optional<std::size_t> readUpToBadIndex(std::string_view formula, Variables variables,
                                            std::vector<FormulaToken>& tokens) {
    for (std::size_t name = 0; name + 1 < tokens.size(); ++name) {
        auto subscript = subscriptBehind(name, tokens, formula);
        if (subscript && subscript->bracket == "[" &&
            tokens[name].kind == FormulaToken::Kind::Value) {
            const std::string coordinate = coordinateAt(*subscript, variables);
            if (coordinate.empty()) {
                return name;
            }
            joinSubscript(tokens, name, *subscript, coordinate);
            subscript = subscriptBehind(name, tokens, formula);
            if (subscript && subscript->bracket == "[") { // x[0][0]
                return name;
            }
        }
    }
    return std::nullopt;
}

std::string complaintAboutIndex(std::size_t name, const std::vector<FormulaToken>& tokens,
                                std::string_view formula, Variables variables) {
    return subscriptBehind(name, tokens, formula).value_or(Subscript()).place +
           " has an index that does not exist; " + whichIndicesExist(variables);
}

} // namespace

void readIndices(std::string_view formula, Variables variables, std::vector<FormulaToken>& tokens) {
    if (const auto name = readUpToBadIndex(formula, variables, tokens)) {
        throw InputError(complaintAboutIndex(*name, tokens, formula, variables) +
                         ". For a product, write *");
    }
    for (std::size_t name = 0; name + 1 < tokens.size(); ++name) {
        const auto subscript = subscriptBehind(name, tokens, formula);
        if (subscript && tokens[name].kind == FormulaToken::Kind::Value) {
            warnOfMatlabsIndex(*subscript, variables);
        } else if (subscript && subscript->bracket == "[") {
            InputWarnings::add(subscript->place + " is read as a product; only x takes an index");
        }
    }
}

std::string withBadIndicesAsProducts(std::string formula, Variables variables) {
    try {
        while (formula.size() <= longestFormula) {
            std::vector<FormulaToken> tokens = tokenizeFormula(formula, variables);
            const auto name = readUpToBadIndex(formula, variables, tokens);
            if (!name) {
                break;
            }
            InputWarnings::add(complaintAboutIndex(*name, tokens, formula, variables) +
                               ". It is read as a product");
            formula.insert(tokens[*name].end, "*");
        }
        return formula;
    } catch (const InputError&) {
        return formula; // a name of initial data, or a mistake that the reader will explain
    }
}

} // namespace cutcell
