#pragma once

#include <memory>
#include <string_view>

namespace cutcell {

/// A function of x on [0, 1] that the user typed. One thread at a time may evaluate it.
class Formula {
public:
    /// An InputError if the text does not parse, or is not finite all over [0, 1].
    explicit Formula(std::string_view text);

    /// An InputError if the value is not finite.
    double operator()(double x) const;

private:
    struct Parser;

    void refusePoles() const;

    std::shared_ptr<Parser> m_parser;
};

} // namespace cutcell
