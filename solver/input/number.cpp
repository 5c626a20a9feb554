#include "solver/input/number.h"

#include "solver/input/input_error.h"
#include "solver/input/words.h"

#include <array>
#include <charconv>
#include <cmath>
#include <limits>
#include <optional>

namespace cutcell {
namespace {

std::optional<double> parseDecimal(std::string_view text) {
    text = trimmed(text);
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    double value = 0;
    const char* const end = std::to_address(text.end());
    const auto [stop, error] = std::from_chars(std::to_address(text.begin()), end, value);
    const bool isWholeText = error == std::errc() && stop == end;
    return isWholeText && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

/// "1,000" and "1.000" are one to some readers and a thousand to others.
bool looksGrouped(std::string_view text) {
    const auto mark = text.find_first_of(".,");
    return mark != std::string_view::npos && mark + 4 == text.size() &&
           text.find_first_not_of("0123456789", mark + 1) == std::string_view::npos;
}

/// The text without the commas that could group thousands, as in 10,000 or 1/1,000.
std::string withoutThousandsCommas(std::string_view text) {
    std::string ungrouped;
    for (const std::string_view part : split(text, '/')) {
        const std::string number = replaced(std::string(trimmed(part)), "−", "-");
        const auto firstDigit = number.find_first_not_of("+-");
        const auto comma = number.find(',');
        const bool couldGroup = comma != std::string::npos && looksGrouped(number) &&
                                comma > firstDigit && comma <= firstDigit + 3 &&
                                number[firstDigit] != '0';
        ungrouped += ungrouped.empty() ? "" : "/";
        ungrouped += couldGroup ? replaced(number, ",", "") : number;
    }
    return ungrouped;
}

} // namespace

std::optional<double> findNumber(std::string_view text) {
    std::string plain = replaced(replaced(std::string(text), ",", "."), "−", "-");
    plain = trimmed(plain) == "½" ? "1/2" : plain;
    const auto parts = split(plain, '/');
    const auto numerator = parseDecimal(parts.front());
    const auto denominator = parts.size() == 1 ? 1.0 : parseDecimal(parts.back());
    if (parts.size() > 2 || !numerator || !denominator ||
        !std::isfinite(*numerator / *denominator)) {
        return std::nullopt;
    }
    return *numerator / *denominator + 0.0; // adding 0 turns −0 into 0
}

double parseNumber(std::string_view text) {
    if (const auto number = findNumber(text)) {
        return *number;
    }
    throw InputError(inQuotes(text) + " is not a finite number such as 0.001, 1e-6 or 1/3");
}

std::string formatNumber(double value) {
    std::array<char, 32> digits{};
    char* const first = digits.data();
    char* const last = first + digits.size();
    const double size = std::abs(value);
    const bool isPlain = size == 0 || (size >= 1e-4 && size < 1e15);
    const auto format = isPlain ? std::chars_format::fixed : std::chars_format::scientific;
    return {first, std::to_chars(first, last, value + 0.0, format).ptr};
}

double snapToWhole(double value) {
    const double whole = std::round(value);
    const double fewUlps = 4 * std::numeric_limits<double>::epsilon() * std::abs(whole);
    return std::abs(value - whole) <= fewUlps ? whole : value;
}

bool Range::contains(double value) const {
    return value >= low && (kind == Kind::RealBelowHigh ? value < high : value <= high) &&
           (kind != Kind::Whole || value == std::round(value));
}

std::string Range::describe() const {
    return (kind == Kind::Whole ? "whole numbers from " : "") + formatNumber(low) +
           (kind == Kind::RealBelowHigh ? " to below " : " to ") + formatNumber(high);
}

double Range::parse(std::string_view text) const {
    double value = 0;
    try {
        value = parseNumber(text);
    } catch (const InputError& error) {
        throw InputError(std::string(error.what()) + "; allowed: " + describe());
    }
    if (kind == Kind::Whole && looksGrouped(trimmed(text))) {
        throw InputError(inQuotes(text) + " is ambiguous; write it without a separator");
    }
    if (!contains(value)) {
        throw InputError(inQuotes(text) +
                         (kind == Kind::Whole && value != std::round(value) ? " is not whole"
                                                                            : " is out of range") +
                         "; allowed: " + describe());
    }
    if (const double grouped = parseNumber(withoutThousandsCommas(text));
        grouped != value && contains(grouped)) {
        InputWarnings::add(inQuotes(text) + " is read as " + formatNumber(value) + "; for " +
                           formatNumber(grouped) + ", leave the comma out");
    }
    return value;
}

int Range::parseWhole(std::string_view text) const {
    return static_cast<int>(parse(text));
}

} // namespace cutcell
