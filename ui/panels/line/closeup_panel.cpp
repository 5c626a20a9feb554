#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/line/parts/averages_mouse.h"
#include "ui/panels/line/parts/close_up.h"
#include "ui/panels/panel_parts.h"

namespace cutcell::line {
namespace {

/// A band over the close-up's cells in the whole domain, which widens down to the close-up.
void drawLens(const Canvas& canvas, const Mesh& mesh, const PlotArea& whole,
              const PlotArea& closeUp, double bottom) {
    const Plot sheet = canvas.sheet.backdrop();
    const double h = 1.0 / mesh.backgroundCells();
    const double cut = mesh.left(mesh.smallCell());
    const double axis = whole.rect.bottom() + roomUnderData(canvas);
    const auto edge = [&](double x) {
        return whole.pixelX(std::clamp(x, whole.x.low, whole.x.high));
    };
    for (const double period : {-1.0, 0.0, 1.0}) {
        const QRectF band(QPointF(edge(cut + period + closeUp.x.low * h), whole.rect.top()),
                          QPointF(edge(cut + period + closeUp.x.high * h), axis));
        if (band.width() <= 0) {
            continue;
        }
        sheet.bars({{band.left(), band.right(), band.bottom(), band.top()}}, canvas.theme.lens);
        if (period == 0) {
            sheet.polygon(QPolygonF({band.bottomLeft(),
                                     band.bottomRight(),
                                     {closeUp.rect.right(), bottom},
                                     {closeUp.rect.left(), bottom}}),
                          canvas.theme.lens);
        }
    }
}

void drawCloseUpPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const bool isUnderWholeDomain = canvas.drawing.plots.size() == 1; // and not under a grid
    const double forLens = isUnderWholeDomain && area.height() > 180 ? 10 : 0;
    const Plot plot = drawCloseUpPlot(canvas, picture, "closeup", area.adjusted(0, forLens, 0, 0),
                                      drawnRuns(picture));
    if (isUnderWholeDomain) {
        drawLens(canvas, detailsOf(picture).mesh, canvas.drawing.plots.front(), plot,
                 area.top() + forLens);
    }
}

} // namespace

PanelType closeupPanel() {
    return {
        .panel = "closeup",
        .title = translatable("Close-up"),
        .key = Qt::Key_2,
        .place = PanelPlace::Main,
        .height = 225,
        .draw = drawCloseUpPanel,
        .isUsual = true,
        .role = PanelRole::CloseUp,
        .legendKeys = [](const Scene&) { return LegendKeys{.hasLines = true, .hasBars = true}; },
        .least = {.width = 330, .shareOfHeight = 0.566},
        .zoomsAlong = Qt::Vertical,
        .dragTool = averagesDragTool,
        .hoverText = averagesHoverText,
        .showsValues = true,
        .needs = RunsNeeded::Any,
        .viewKeys = {choice::trueScale.key, choice::continuation.key}};
}

} // namespace cutcell::line
