#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cutcell {

enum class Variables { X, XAndY, AlphaAndLambda };

/// The variable with which a message gives an example: x or α.
inline std::string firstOf(Variables variables) {
    return variables == Variables::AlphaAndLambda ? "α" : "x";
}

inline constexpr std::size_t longestFormula = 1000; ///< in bytes

/// A word or a sign of a formula.
struct FormulaToken {
    enum class Kind {
        Number,
        Value, ///< a variable, pi or e
        Function,
        Superscript, ///< ² or ⁻¹; the text is the exponent
        Open,
        Close,
        Operator, ///< also the comma, and words such as "and"
        End,
    };

    Kind kind;
    std::string text;  ///< in one spelling: "*" for ·, × and .* too
    std::size_t begin; ///< where the user typed it, in bytes
    std::size_t end;

    [[nodiscard]] bool isOperator(std::string_view sign) const {
        return kind == Kind::Operator && text == sign;
    }
    [[nodiscard]] bool isComparison() const;
    [[nodiscard]] bool startsOperand() const {
        return kind == Kind::Number || kind == Kind::Value || kind == Kind::Function ||
               kind == Kind::Open;
    }
    [[nodiscard]] bool endsOperand() const {
        return kind == Kind::Number || kind == Kind::Value || kind == Kind::Superscript ||
               kind == Kind::Close;
    }
};

/// The tokens of a formula; the last is End. An InputError for an unknown name or sign.
std::vector<FormulaToken> tokenizeFormula(std::string_view formula, Variables variables);

/// For a message: the user's own characters from `begin` to `end`, and where they stand.
std::string pointAt(std::string_view formula, std::size_t begin, std::size_t end);

} // namespace cutcell
