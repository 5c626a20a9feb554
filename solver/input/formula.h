#pragma once

#include "solver/input/formula_tokens.h"

#include <memory>

namespace cutcell {

/// A function that the user typed: of x on [0, 1], of x and y on the plane, or of α and λ. One
/// thread at a time may evaluate it.
class Formula {
public:
    /// An InputError if the text does not parse, or if a function of x is not finite all over [0,
    /// 1].
    explicit Formula(std::string_view text, Variables variables = Variables::X);

    /// An InputError if the value is not finite.
    double operator()(double x, double y = 0) const;
    /// The same with no check.
    [[nodiscard]] double valueAt(double first, double second) const;

private:
    struct Parser;

    void refusePoles() const;

    std::shared_ptr<Parser> m_parser;
};

} // namespace cutcell
