#include "solver/line/mesh/initial_data.h"

namespace cutcell::line {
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

} // namespace cutcell::line
