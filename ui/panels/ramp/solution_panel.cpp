#include "ui/figure/plot/zoom.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/ramp/parts/field.h"
#include "ui/panels/run_names.h"

namespace cutcell::ramp {
namespace {

constexpr double keyHeight = 26;

constexpr double roomForFlow = 48;

/// At the right end of the title's row.
void drawFlowArrow(const Canvas& canvas, const QRectF& square, const Mesh& mesh) {
    const QPointF middle = titleRow(canvas, square).center() + QPointF(square.width() / 2 - 14, 0);
    const QPointF way = 11.5 * QPointF(mesh.flow().x(), -mesh.flow().y());
    canvas.sheet.arrow(middle - way, middle + way, canvas.theme.ink, 1.4);
    canvas.text(middle - QPointF(16, 0), Qt::AlignRight, "β", {canvas.theme.ink});
}

/// Shows which cells the panels beside the field are about.
void outlineWhatOthersShow(const Canvas& canvas, const Plot& plot, const MeshWindow& window,
                           const Picture& picture) {
    const Panels& panels = picture.scene.view.panels;
    const Mesh& mesh = window.mesh();
    if (const auto small = mesh.smallCell(); small && panels.contains("closeup")) {
        const double half = std::max(1.0, 10 / window.pixelsPerCell());
        const double edge = -mesh.westLength(*small);
        const double rise = half * mesh.slope();
        const Polygon aboveRamp{
            {-half, edge - rise}, {half, edge + rise}, {half, 2 * half}, {-half, 2 * half}};
        plot.polygon(window.inPlot(*small, partInside(aboveRamp, {{-half, -half}, {half, half}})),
                     {}, QPen(canvas.theme.ink, 1.3, Qt::DotLine));
    }
    if (const Cell cell = selectedCellOf(picture); panels.contains("characteristics")) {
        plot.polygon(window.inPlot(cell, mesh.polygonOf(cell)), {}, QPen(canvas.theme.ink, 2.2));
    }
}

void drawRunsField(const Canvas& canvas, const Picture& picture, const PlotArea& area,
                   const ColourScale& scale, bool isAlone) {
    const auto axisOver = [&](Interval range) {
        const double spacing = range.length() < 0.01 ? 110 : 70;
        return AxisStyle{.kind = isAlone ? AxisStyle::Kind::Numbered : AxisStyle::Kind::Hidden,
                         .ticks = linearTicks(range, area.rect.width() / spacing)};
    };
    const Plot plot = canvas.addPlot(area, axisOver(area.x), axisOver(area.y));
    const MeshWindow window = windowOf(picture, plot);
    const RunFrame& run = picture.frame->runs[area.runs.front()];
    drawField(canvas, plot, window, run, scale);
    drawFrame(canvas, plot.rect);
    if (run.blewUpAt) {
        nameBlowUp(canvas, plot);
        return;
    }
    outlineWhatOthersShow(canvas, plot, window, picture);
    const std::vector<Drawing::Mark> worst = markField(canvas, plot, window, picture, scale);
    if (canvas.figure.shows(FigurePart::Labels)) {
        nameExcursions(canvas, plot, window, run.bounds, worst);
    }
}

/// The number of columns with which `count` squares are largest, and their side.
std::pair<int, double> gridOfSquares(int count, QSizeF room, QSizeF gap) {
    std::pair<int, double> best{1, 0};
    for (int columns = 1; columns <= count; ++columns) {
        const int rows = (count + columns - 1) / columns;
        const double side =
            std::floor(std::min((room.width() + gap.width()) / columns - gap.width(),
                                (room.height() + gap.height()) / rows - gap.height()));
        if (side > best.second) {
            best = {columns, side};
        }
    }
    return {best.first, std::max(best.second, 8.0)};
}

void drawFieldTitle(const Canvas& canvas, const Picture& picture, const QRectF& square, int run) {
    const Scene& scene = picture.scene;
    const bool hasSlopes = picture.frame->runs[run].state->cols() > 1;
    const bool showsFlow = square.width() > 200;
    drawPanelTitle(canvas, square.adjusted(0, 0, showsFlow ? -roomForFlow : margin::bottom, 0),
                   hasSlopes ? Text::tr("Means and slopes") : Text::tr("Cell averages"),
                   scene.visibleRuns().size() == 1 ? QString() : runLabel(scene.runs[run], scene));
    if (showsFlow) {
        drawFlowArrow(canvas, square, meshOf(picture));
    }
}

void drawSolutionPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scene& scene = picture.scene;
    const bool isGrid = scene.view.layout == Layout::Grid && drawnRuns(picture).size() > 1;
    const std::vector<int> runs = isGrid ? drawnRuns(picture) : std::vector{shownRun(picture)};
    const ColourScale scale = colourScaleOf(canvas.theme, picture, runs);
    const auto [x, y] = squareInView(scene.view);
    const double forNumbers = 30 + 9 * std::ceil(-std::log10(x.length()));
    const QRectF room = area.adjusted(isGrid ? 0 : forNumbers, canvas.margins.title, -6,
                                      -keyHeight - (isGrid ? 2 : margin::bottom));
    const QSizeF gap(12, canvas.margins.title + 4);
    const auto [columns, side] = gridOfSquares(static_cast<int>(runs.size()), room.size(), gap);
    const double width = columns * (side + gap.width()) - gap.width();
    QRectF square(QPoint(qRound(room.center().x() - width / 2), qRound(room.top())),
                  QSizeF(side, side));
    const double left = square.left();
    for (int i = 0; i < std::ssize(runs); ++i) {
        if (i > 0) {
            const bool startsRow = i % columns == 0;
            square.moveTopLeft(startsRow ? QPointF(left, square.bottom() + gap.height())
                                         : square.topRight() + QPointF(gap.width(), 0));
        }
        if (isGrid) {
            drawRunTitle(canvas, square, scene, runs[i],
                         std::min(gap.width(), area.right() - square.right()));
        } else if (canvas.figure.shows(FigurePart::Titles)) {
            drawFieldTitle(canvas, picture, square, runs[i]);
        }
        drawRunsField(canvas, picture, {"solution", square, x, y, {runs[i]}}, scale, !isGrid);
    }
    const double keyLeft = width > 330 ? left : area.left();
    scale.drawKey(canvas,
                  {keyLeft, square.bottom() + (isGrid ? 2 : margin::bottom),
                   std::max(width, area.right() - keyLeft), keyHeight},
                  true);
}

} // namespace

PanelType solutionPanel() {
    return {.panel = "solution",
            .title = translatable("Whole domain"),
            .key = Qt::Key_1,
            .place = PanelPlace::Field,
            .height = 410,
            .draw = drawSolutionPanel,
            .isUsual = true,
            .least = {.width = 300, .shareOfHeight = 0.5},
            .zoomsAlong = Qt::Horizontal | Qt::Vertical,
            .dragTool = fieldDragTool,
            .hoverText = fieldHoverText,
            .click = selectCellUnder,
            .showsValues = true,
            .needs = RunsNeeded::Any,
            .viewKeys = {"y-range"}};
}

} // namespace cutcell::ramp
