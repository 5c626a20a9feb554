#include "ui/export/plan/size.h"

#include "solver/input/input_error.h"

#include <algorithm>
#include <cmath>

namespace cutcell {
namespace {

struct LengthUnit {
    std::string_view name;
    double millimetres;
    Range allowed;
};

constexpr std::array lengthUnits{LengthUnit{"mm", 1, {10, 1200}}, LengthUnit{"cm", 10, {1, 120}},
                                 LengthUnit{"in", millimetresPerInch, {0.4, 48}}};

const LengthUnit* unitOf(std::string_view side) {
    const auto* const unit = std::ranges::find_if(
        lengthUnits, [&](const LengthUnit& one) { return trimmed(side).ends_with(one.name); });
    return unit != lengthUnits.end() ? unit : nullptr;
}

/// A side without a unit of its own has the other's.
double millimetresOf(std::string_view side, const LengthUnit& usual) {
    const LengthUnit* const own = unitOf(side);
    const LengthUnit& unit = own != nullptr ? *own : usual;
    side = trimmed(side);
    side.remove_suffix(own != nullptr ? unit.name.size() : 0);
    const double length =
        readAt("a side in " + std::string(unit.name), [&] { return unit.allowed.parse(side); });
    // 3.5 in is 88.9 mm, not 88.89999999999999.
    return std::round(length * unit.millimetres * 1e4) / 1e4;
}

} // namespace

ExportSize ExportSize::parse(std::string_view text) {
    const std::string plain = replaced(lowerCase(text), "×", "x");
    for (const NamedSize& preset : sizePresets) {
        if (trimmed(plain) == preset.name) {
            return {.millimetres = preset.millimetres};
        }
    }
    const auto sides = split(plain, 'x');
    if (sides.size() != 2) {
        throw InputError(
            inQuotes(text) +
            " is not of the form WxH, as in 1920x1080, 85x60mm, 8.5x6cm or 3.5x2.5in, nor one of " +
            joined(namesIn(sizePresets, &NamedSize::name)));
    }
    if (const LengthUnit* const unit = unitOf(sides[1])) {
        return {.millimetres =
                    QSizeF(millimetresOf(sides[0], *unit), millimetresOf(sides[1], *unit))};
    }
    if (const std::string_view height = trimmed(sides[1]);
        !height.empty() && height.back() >= 'a' && height.back() <= 'z') {
        throw InputError(inQuotes(text) +
                         " has an unknown unit; allowed: mm, cm, in, or none for pixels");
    }
    return readAt("in pixels, since no mm, cm or in follows", [&] {
        return ExportSize{
            .pixels = {pixelRange.parseWhole(sides[0]), pixelRange.parseWhole(sides[1])}};
    });
}

std::string ExportSize::text() const {
    const QSizeF size = millimetres.value_or(pixels);
    return formatNumber(size.width()) + "x" + formatNumber(size.height()) +
           (millimetres ? "mm" : "");
}

} // namespace cutcell
