#include "ui/panels/ramp/parts/ramp_picture.h"

namespace cutcell::ramp {
namespace {

/// In the order of the flow; none without a triangle.
std::vector<Cell> letteredCells(const Mesh& mesh) {
    const auto small = mesh.smallCell();
    return small ? std::vector{small->west(), *small, small->north()} : std::vector<Cell>();
}

std::optional<int> offsetFromSmallCell(Cell cell, const Mesh& mesh) {
    const std::vector<Cell> cells = letteredCells(mesh);
    const auto found = std::ranges::find(cells, cell);
    return found != cells.end() ? std::optional(static_cast<int>(found - cells.begin()) - 1)
                                : std::nullopt;
}

} // namespace

int shownRun(const Picture& picture) {
    const std::vector<int> drawn = drawnRuns(picture);
    const int selected = picture.scene.view.selectedRun;
    return drawn.empty() || std::ranges::count(drawn, selected) > 0 ? selected : drawn.back();
}

Cell selectedCellOf(const Picture& picture) {
    const Mesh& mesh = meshOf(picture);
    const View& view = picture.scene.view;
    if (const auto& picked = view.pickedCell;
        picked && mesh.isWet({picked->first, picked->second})) {
        return {picked->first, picked->second};
    }
    const std::vector<Cell> cells = letteredCells(mesh);
    return cells.empty() ? Cell{mesh.cellsPerSide() / 2, mesh.cellsPerSide() / 2}
                         : cells.at(view.selectedCell + 1);
}

void selectCell(View& view, Cell cell, const Mesh& mesh) {
    const auto offset = offsetFromSmallCell(cell, mesh);
    view.selectedCell = offset.value_or(View().selectedCell);
    view.pickedCell = offset ? std::nullopt : std::optional(std::pair(cell.i, cell.j));
}

QString letterOf(Cell cell, const Mesh& mesh) {
    const auto offset = offsetFromSmallCell(cell, mesh);
    return offset ? QStringList{"L", "T", "P"}.at(*offset + 1) : QString();
}

QString nameOf(Cell cell, const Mesh& mesh) {
    const QString letter = letterOf(cell, mesh);
    return letter.isEmpty() ? QString("(%1, %2)").arg(cell.i + 1).arg(cell.j + 1) : letter;
}

} // namespace cutcell::ramp
