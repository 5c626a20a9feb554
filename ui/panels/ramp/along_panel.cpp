#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/ramp/parts/field.h"
#include "ui/panels/ramp/parts/ramp_picture.h"

namespace cutcell::ramp {
namespace {

/// How far from its foot the ramp enters a cut cell, given by its place among them; or where it
/// leaves the last.
double distanceTo(int place, const Mesh& mesh) {
    const bool isEnd = place == std::ssize(mesh.cutCells());
    const Cell cell = mesh.cutCells()[isEnd ? place - 1 : place];
    const auto [enters, leaves] = mesh.spanOfRampIn(cell);
    const double x = (cell.i + (isEnd ? leaves : enters)) / mesh.cellsPerSide();
    return std::max(0.0, x - mesh.start()) / mesh.flow().x();
}

int placeOfSmallCell(const Mesh& mesh) {
    const std::vector<Cell>& cells = mesh.cutCells();
    const auto small = mesh.smallCell();
    return small ? static_cast<int>(std::ranges::find(cells, *small) - cells.begin()) : -1;
}

void drawAlongPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Mesh& mesh = meshOf(picture);
    const int count = static_cast<int>(mesh.cutCells().size());
    const QRectF rect = plotRect(canvas, area);
    drawPanelTitle(canvas, rect, Text::tr("Along the ramp"),
                   Text::tr("by the distance from its foot"));
    if (count == 0 || distanceTo(count, mesh) < 1e-6) {
        canvas.paragraph(rect, Text::tr("The ramp hardly enters the square."), {canvas.theme.ink});
        return;
    }
    const Plot plot = addPlotOfAverages(
        canvas, picture, {"along", rect, {0, distanceTo(count, mesh)}, {}, drawnRuns(picture)}, {});
    const CellRow row = thinnedRow(0, count, placeOfSmallCell(mesh), rect.width(),
                                   [&](int place) { return distanceTo(place, mesh); });
    const auto stateOf = [&](int run) -> const State& { return detailsOf(picture, run).alongRamp; };
    drawAverages(canvas, picture, plot, {picture, plot, row, stateOf});
}

/// Near the small cell it is that, however thin.
std::optional<Cell> cutCellUnder(const Pointer& pointer) {
    const PlotArea* const plot = pointer.drawing.plotAt(pointer.point);
    if (plot == nullptr) {
        return std::nullopt;
    }
    const Mesh& mesh = meshOf(pointer.picture);
    const auto pixelsTo = [&](int place) {
        return plot->pixelX(distanceTo(place, mesh)) - pointer.point.x();
    };
    if (const int small = placeOfSmallCell(mesh); small >= 0 && std::abs(pixelsTo(small)) < 5) {
        return mesh.smallCell();
    }
    int place = 0;
    while (place + 1 < std::ssize(mesh.cutCells()) && pixelsTo(place + 1) <= 0) {
        ++place;
    }
    return mesh.cutCells()[place];
}

QString alongHoverText(const Pointer& pointer) {
    const auto cell = cutCellUnder(pointer);
    return cell ? describeCell(pointer.picture, *cell) : QString();
}

void selectCutCell(const Pointer& pointer, View& view) {
    if (const auto cell = cutCellUnder(pointer)) {
        selectCell(view, *cell, meshOf(pointer.picture));
    }
}

} // namespace

PanelType alongPanel() {
    return {.panel = "along",
            .title = translatable("Along the ramp"),
            .key = Qt::Key_A,
            .place = PanelPlace::UnderMain,
            .height = 160,
            .draw = drawAlongPanel,
            .isUsual = true,
            .legendKeys = linesOnly,
            .least = {.width = 260, .shareOfHeight = 0.75},
            .zoomsAlong = Qt::Vertical,
            .hoverText = alongHoverText,
            .click = selectCutCell,
            .showsValues = true,
            .needs = RunsNeeded::Any};
}

} // namespace cutcell::ramp
