#include "ui/panels/line/parts/close_up.h"

#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/line/parts/slow_motion.h"
#include "ui/panels/panel_parts.h"

namespace cutcell::line {
namespace {

/// Wide enough for a bar of each run. Near ½ the foot of the cut's characteristic would crowd a
/// face.
double widenedAlphaFor(const Scene& scene, Interval shown) {
    const auto runs = static_cast<double>(scene.visibleRuns().size());
    const bool hasCharacteristics =
        shown == CloseUp::range && scene.view.panels.contains("characteristics");
    return hasCharacteristics ? std::clamp(0.09 * runs, 0.3, 0.42)
                              : std::clamp(0.12 * runs, 0.3, 0.48);
}

/// The values of λ at which the foot of some characteristic crosses a face.
std::array<double, 7> crossings(double alpha) {
    return {0, alpha, 1 - alpha, 1, 1 + alpha, 2 - alpha, 2};
}

} // namespace

CloseUp::CloseUp(const Scene& scene, Interval shown)
    : alpha(scene.problem.alpha()), lambda(scene.problem.lambda),
      isWidened(!scene.view.get(choice::trueScale) && alpha < 0.3) {
    if (isWidened) {
        const double widenedAlpha = widenedAlphaFor(scene, shown);
        const auto from = crossings(alpha);
        const auto to = crossings(widenedAlpha);
        const auto i = std::ranges::lower_bound(from, lambda) - from.begin();
        lambda = std::lerp(to.at(i - 1), to.at(i),
                           (lambda - from.at(i - 1)) / (from.at(i) - from.at(i - 1)));
        alpha = widenedAlpha;
    }
}

CellRow CloseUp::cells(const Mesh& mesh) const {
    CellRow row;
    for (int cell = offset::farLeft; cell <= offset::farRight; ++cell) {
        row.push_back(
            {span(cell).start, span(cell).end(), mesh.cellAtOffset(cell), 1, cell == offset::cut});
    }
    return row;
}

void CloseUp::addTargets(Drawing& drawing, const PlotArea& plot, const QRectF& area) const {
    for (int cell = offset::farLeft; cell <= offset::farRight; ++cell) {
        const double width = std::max(16.0, span(cell).width / range.length() * plot.rect.width());
        drawing.cellTargets.push_back(
            {{plot.pixelX(centre(cell)) - width / 2, area.top(), width, area.height()}, cell});
    }
}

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
