#include "solver/problem/drawn_data.h"

#include "solver/input/input_error.h"
#include "solver/input/words.h"

#include <algorithm>

namespace cutcell {

void checkDrawn(const DrawnData& drawn) {
    const std::vector<Plateau>& plateaus = drawn.plateaus;
    if (plateaus.empty() || plateaus.size() > mostDrawnPlateaus) {
        throw InputError("there must be 1 to " + std::to_string(mostDrawnPlateaus) + " plateaus");
    }
    if (plateaus.front().start != 0 || plateaus.back().start >= 1 ||
        std::ranges::adjacent_find(plateaus, std::greater_equal(), &Plateau::start) !=
            plateaus.end()) {
        throw InputError("the plateaus must start at x = 0, ascend, and stay below x = 1");
    }
}

DrawnData parseDrawn(std::string_view text) {
    const auto parts = split(text, ';');
    DrawnData drawn{{}, drawnValueRange.parse(parts.front())};
    for (std::size_t i = 1; i < parts.size(); ++i) {
        const auto sides = split(parts[i], ':');
        if (sides.size() != 2) {
            throw InputError(inQuotes(parts[i]) + " is not of the form X:VALUE");
        }
        drawn.plateaus.push_back({parseNumber(sides[0]), drawnValueRange.parse(sides[1])});
    }
    checkDrawn(drawn);
    return drawn;
}

std::string formatDrawn(const DrawnData& drawn) {
    std::string text = formatNumber(drawn.smallCell);
    for (const auto [start, value] : drawn.plateaus) {
        text += ';' + formatNumber(start) + ':' + formatNumber(value);
    }
    return text;
}

} // namespace cutcell
