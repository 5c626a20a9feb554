#include "ui/figure/line/averages_mouse.h"
#include "ui/figure/line/averages_plot.h"
#include "ui/figure/line/close_up.h"
#include "ui/figure/line/line_picture.h"
#include "ui/figure/line/value_axis.h"
#include "ui/figure/names.h"
#include "ui/figure/panel_parts.h"
#include "ui/figure/plot_engine.h"
#include "ui/figure/text.h"

namespace cutcell {
namespace {

void drawCloseUpPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const CloseUp closeUp(picture.scene);
    const PlotArea plot{Panel("closeup"), plotRect(area), CloseUp::range, canvas.valueAxis,
                        picture.scene.visibleRuns()};
    const CellRow row = closeUp.cells(lineFrame(picture).mesh);
    canvas.drawing.plots.push_back(plot);
    closeUp.addTargets(canvas.drawing, plot, plot.rect.adjusted(0, 0, 0, margin::bottom));

    QString remark =
        closeUp.isWidened ? Text::tr("k₁ widened, not to scale") : Text::tr("true scale");
    if (picture.scene.view.showsContinuation) {
        const bool hasPolynomials = std::ranges::any_of(
            plot.runs, [&](int run) { return lineFrame(picture).runs[run].state->cols() > 1; });
        remark += hasPolynomials ? Text::tr("; dotted: k−1 continued")
                                 : Text::tr("; degree 0 has nothing to continue");
    }
    drawPanelTitle(canvas, plot.rect, Text::tr("Around the cut"), remark);
    drawBoundsAndFaces(canvas, picture, plot, row);
    canvas.engine.drawAxes(canvas, plot, {AxisStyle::Kind::Bare});
    for (int cell = offset::farLeft; cell <= offset::farRight; ++cell) {
        canvas.text({plot.pixelX(closeUp.centre(cell)), plot.rect.bottom() + 3}, Qt::AlignTop,
                    cellName(cell),
                    {canvas.theme.ink, 15, cell == picture.scene.view.selectedCell});
    }
    drawAverages(canvas, picture, plot, row);
}

} // namespace

PanelType closeUpPanel() {
    return {.panel = Panel("closeup"),
            .title = Text::tr("Close-up"),
            .model = &lineModel(),
            .place = PanelPlace::Main,
            .height = [](const Scene&) { return 215.0; },
            .draw = drawCloseUpPanel,
            .valueAxis =
                [](const Picture& picture) { return naturalValueAxis(picture, Panel("closeup")); },
            .zoomsAlong = Qt::Vertical,
            .dragTool = averagesDragTool,
            .hoverText = averagesHoverText};
}

} // namespace cutcell
