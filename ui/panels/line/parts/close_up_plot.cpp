#include "ui/panels/line/parts/close_up_plot.h"

#include "ui/panels/averages/bounds_lines.h"
#include "ui/panels/line/parts/close_up_bars.h"
#include "ui/panels/line/parts/slow_motion.h"
#include "ui/panels/panel_parts.h"

namespace cutcell::line {
namespace {

QString remarkOnScale(const Picture& picture, const PlotArea& plot) {
    QString remark = CloseUp(picture.scene).isWidened ? Text::tr("k₁ widened, not to scale")
                                                      : Text::tr("true scale");
    if (picture.scene.view.get(choice::continuation)) {
        const bool hasPolynomials = std::ranges::any_of(
            plot.runs, [&](int run) { return picture.frame->runs[run].state->cols() > 1; });
        remark += hasPolynomials ? Text::tr("; dotted: k−1 continued")
                                 : Text::tr("; degree 0 has nothing to continue");
    }
    return remark;
}

} // namespace

void drawCloseUpPlot(const Canvas& canvas, const Picture& picture, const PlotArea& area) {
    const CloseUp closeUp(picture.scene, area.x);
    const CellRow row = closeUp.cells(detailsOf(picture).mesh);
    Ticks faces{{CloseUp::range.high, {}}};
    for (int cell = offset::farLeft; cell <= offset::farRight; ++cell) {
        faces[closeUp.span(cell).start] = QString();
        const Interval shown = barSpan(area, row[cell - offset::farLeft]);
        canvas.text({area.pixelX((shown.low + shown.high) / 2), area.rect.bottom() + 3},
                    Qt::AlignTop, cellName(cell),
                    {canvas.theme.ink, 16, cell == picture.scene.view.selectedCell});
    }
    const Plot plot = canvas.addPlot(area, {.ticks = faces}, {"u"});
    closeUp.addTargets(canvas.drawing, plot, plot.rect.adjusted(0, 0, 0, margin::bottom));
    drawPanelTitle(canvas, plot.rect, Text::tr("Around the cut"), remarkOnScale(picture, plot));
    const Bounds bounds = boundsOfPlot(picture, plot);
    for (const double face : {-1.0, 0.0, closeUp.alpha, 1.0}) {
        plot.backdrop().segment({face, plot.y.low}, {face, bounds.greatest},
                                QPen(canvas.theme.rule, 0.8));
    }
    drawBounds(canvas, plot, bounds);
    LabelPlacer labels(canvas, plot.rect);
    drawWithSlowMotion(canvas, picture, plot, row, labels, drawCloseUpBars);
}

} // namespace cutcell::line
