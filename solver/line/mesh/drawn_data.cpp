#include "solver/line/mesh/drawn_data.h"

#include "solver/input/input_error.h"
#include "solver/input/words.h"

namespace cutcell {
namespace {

/// The faces of the uncut cell that holds `cell`: k₂ stands for all of it, since k₁ has its own
/// value.
std::pair<double, double> backgroundFaces(const Mesh& mesh, int cell) {
    const double start = std::floor(mesh.span(cell).start);
    return {mesh.xAt(start), mesh.xAt(start + 1)};
}

void mergeLevelPlateaus(std::vector<Plateau>& plateaus) {
    const auto repeats = std::ranges::unique(plateaus, {}, &Plateau::value);
    plateaus.erase(repeats.begin(), repeats.end());
}

} // namespace

DrawnData drawnFrom(const State& averages, const Mesh& mesh) {
    DrawnData drawn{{}, averages(mesh.smallCell(), 0)};
    for (int cell = 0; cell < mesh.size(); ++cell) {
        if (cell != mesh.smallCell()) {
            drawn.plateaus.push_back({backgroundFaces(mesh, cell).first, averages(cell, 0)});
        }
    }
    mergeLevelPlateaus(drawn.plateaus);
    return drawn;
}

void drawCell(DrawnData& drawn, const Mesh& mesh, int cell, double value) {
    if (cell == mesh.smallCell()) {
        drawn.smallCell = value;
        return;
    }
    std::vector<Plateau>& plateaus = drawn.plateaus;
    const auto [left, right] = backgroundFaces(mesh, cell);
    const auto after = std::ranges::upper_bound(plateaus, right, {}, &Plateau::start);
    const Plateau resumed{right, std::prev(after)->value};
    const auto gap =
        plateaus.erase(std::ranges::lower_bound(plateaus, left, {}, &Plateau::start), after);
    plateaus.insert(right < 1 ? plateaus.insert(gap, resumed) : gap, {left, value});
    mergeLevelPlateaus(plateaus);
}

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
