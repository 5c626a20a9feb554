#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/line/parts/averages_mouse.h"
#include "ui/panels/line/parts/close_up.h"
#include "ui/panels/panel_parts.h"

namespace cutcell::line {
namespace {

/// A band over the close-up's cells in the whole domain, which widens down to the close-up.
void drawLens(const Canvas& canvas, const Mesh& mesh, const PlotArea& whole,
              const PlotArea& closeUp) {
    const Plot sheet = canvas.sheet.backdrop();
    const double h = 1.0 / mesh.backgroundCells();
    const double cut = mesh.left(mesh.smallCell());
    const auto edge = [&](double x) {
        return whole.pixelX(std::clamp(x, whole.x.low, whole.x.high));
    };
    for (const double period : {-1.0, 0.0, 1.0}) {
        const QRectF band(QPointF(edge(cut + period + closeUp.x.low * h), whole.rect.top()),
                          QPointF(edge(cut + period + closeUp.x.high * h), whole.rect.bottom()));
        if (band.width() <= 0) {
            continue;
        }
        sheet.bars({{band.left(), band.right(), band.bottom(), band.top()}}, canvas.theme.lens);
        if (period == 0) {
            sheet.polygon(QPolygonF({band.bottomLeft(), band.bottomRight(), closeUp.rect.topRight(),
                                     closeUp.rect.topLeft()}),
                          canvas.theme.lens);
        }
    }
}

Interval cellsOnShow(const View& view, const QRectF& rect) {
    constexpr double narrow = 380;
    return rect.width() < narrow && !view.panels.contains("flow") ? CloseUp::narrowRange
                                                                  : CloseUp::range;
}

/// The usual room over the bars is a share of the height, which in a low plot holds no number.
Interval withRoomForNumbers(Interval axis, const QRectF& rect) {
    constexpr double usualShare = 0.15;
    const double neededShare = std::min(0.4, 27 / rect.height());
    return {axis.low,
            axis.low + axis.length() * std::max(1.0, (1 - usualShare) / (1 - neededShare))};
}

void drawCloseUpPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const View& view = picture.scene.view;
    const QRectF rect = plotRect(canvas, area);
    const bool makesRoom =
        !canvas.lettering.mayShrink && !view.uZoom && canvas.figure.shows(FigurePart::Labels);
    const PlotArea plot{"closeup", rect, cellsOnShow(view, rect),
                        makesRoom ? withRoomForNumbers(canvas.valueAxis, rect) : canvas.valueAxis,
                        drawnRuns(picture)};
    if (const auto& above = canvas.drawing.plots; above.size() == 1) { // not a grid of plots
        drawLens(canvas, detailsOf(picture).mesh, above.front(), plot);
    }
    drawCloseUpPlot(canvas, picture, plot);
}

} // namespace

PanelType closeupPanel() {
    return {.panel = "closeup",
            .title = translatable("Close-up"),
            .key = Qt::Key_2,
            .place = PanelPlace::Main,
            .height = 235,
            .draw = drawCloseUpPanel,
            .isUsual = true,
            .role = PanelRole::CloseUp,
            .legendKeys = [](const Scene&) { return LegendKeys{.hasBars = true}; },
            .least = {.width = 300, .shareOfHeight = 0.58},
            .valueAxis = [](const Picture& picture) { return naturalValueAxis(picture); },
            .zoomsAlong = Qt::Vertical,
            .dragTool = averagesDragTool,
            .hoverText = averagesHoverText,
            .needs = RunsNeeded::Any,
            .viewKeys = {choice::trueScale.key, choice::continuation.key}};
}

} // namespace cutcell::line
