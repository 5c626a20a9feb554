#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cutcell {

/// The one reader of numbers, for fields, flags and files: 0.001, 0,001, 1e-6 or 1/3, in any
/// locale. The result is finite; anything else is an InputError.
double parseNumber(std::string_view text);

/// The same, but none for anything else.
std::optional<double> findNumber(std::string_view text);

/// The shortest text that reads back as the same number.
std::string formatNumber(double value);

/// The nearest whole number if `value` is within a few ulps of it: 0.58·50 falls just below 29.
double snapToWhole(double value);

/// The values that a parameter may take.
struct Range {
    enum class Kind { Real, RealBelowHigh, Whole };

    double low = 0;
    double high = 0;
    Kind kind = Kind::Real;

    [[nodiscard]] bool contains(double value) const;
    [[nodiscard]] std::string describe() const;
    /// A number in the range, or an InputError. A warning if its comma could group thousands.
    [[nodiscard]] double parse(std::string_view text) const;
    [[nodiscard]] int parseWhole(std::string_view text) const;
};

} // namespace cutcell
