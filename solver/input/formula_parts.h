#pragma once

#include "solver/input/formula_tokens.h"
#include "solver/input/words.h"

// Defined in formula_grammar.cpp, formula_display.cpp, formula_functions.cpp and
// formula_indices.cpp.
namespace cutcell {

/// Reads a formula as mathematicians, NumPy and MATLAB write it, and gives it in muParser's syntax
/// with every operation in brackets. Where it has no reading or two, an InputError says what to
/// write.
std::string translateFormula(std::string_view formula, Variables variables);

/// A translated formula as a book would print it, whichever way it was typed: 1 − α/(λ + α).
std::string displayFormula(std::string_view translated);

/// A function that a formula may call. None is random, so a scene gives the same picture twice.
struct FormulaFunction {
    static constexpr int anyNumber = 1000;

    /// The first is its usual name. One that starts with "np." holds behind any module's name, and
    /// one with "math." behind that alone.
    Names spellings;
    /// Null if muParser has the function under its usual name.
    double (*evaluate)(const double* arguments, int count) = nullptr;
    int fewestArguments = 1;
    int mostArguments = 1;

    [[nodiscard]] std::string parserName() const;
};

const std::vector<FormulaFunction>& formulaFunctions();

/// Null if no function is spelled so.
const FormulaFunction* findFormulaFunction(std::string_view spelling);

/// The function "chain" takes a, i, b, j, c… and tests a < b and b < c and so on, with the
/// comparisons that have the places i, j… in this list.
const Names& comparisonOperators();

// FEniCS writes the coordinates as x[0] and x[1], and MATLAB as x(1) and x(2). Each could also be
// a product.

/// Makes x of x[0] and y of x[1], and refuses any other index in square brackets. x(2) stays a
/// product, with a warning.
void readIndices(std::string_view formula, Variables variables, std::vector<FormulaToken>& tokens);

/// Files of version 1.0.0 may hold an index that does not exist, which that version read as a
/// product. This puts the sign of the product before each, with a warning.
std::string withBadIndicesAsProducts(std::string formula, Variables variables);

} // namespace cutcell
