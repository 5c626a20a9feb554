#include "ui/panels/line/parts/close_up.h"

#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/line/parts/slow_motion.h"
#include "ui/panels/panel_parts.h"

namespace cutcell::line {
namespace {

constexpr double widenedAlpha = 0.45;

/// The values of λ at which the foot of some characteristic crosses a face.
std::array<double, 7> crossings(double alpha) {
    return {0, alpha, 1 - alpha, 1, 1 + alpha, 2 - alpha, 2};
}

} // namespace

CloseUp::CloseUp(const Scene& scene)
    : alpha(scene.problem.alpha()), lambda(scene.problem.lambda),
      isWidened(!scene.view.get(choice::trueScale) && alpha < 0.3) {
    if (isWidened) {
        const auto from = crossings(alpha);
        const auto to = crossings(widenedAlpha);
        const auto i = std::ranges::lower_bound(from, lambda) - from.begin();
        lambda = std::lerp(to.at(i - 1), to.at(i),
                           (lambda - from.at(i - 1)) / (from.at(i) - from.at(i - 1)));
        alpha = widenedAlpha;
    }
    if (scene.view.panels.contains(
            "characteristics")) { // the selected cell, and where it comes from
        const Span selected = span(scene.view.selectedCell);
        range = {std::clamp(selected.start - lambda, -2.0, range.low),
                 std::max(range.high, selected.end())};
    }
    if (scene.view.get(choice::trueScale)) { // a cropped cell would look like a short one
        range = {-2, 2};
    }
    if (scene.view.panels.contains("flow")) { // its words stand under k−2
        range.low = -2;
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
        const double shown =
            std::min(span(cell).end(), range.high) - std::max(span(cell).start, range.low);
        const double width = std::max(16.0, shown / range.length() * plot.rect.width());
        drawing.cellTargets.push_back(
            {{plot.pixelX(centre(cell)) - width / 2, area.top(), width, area.height()}, cell});
    }
}

namespace {

QString remarkOnScale(const Picture& picture, const PlotArea& plot) {
    QString remark =
        CloseUp(picture.scene).isWidened ? Text::tr("k₁ is widened") : Text::tr("true scale");
    if (picture.scene.view.get(choice::continuation)) {
        const bool hasPolynomials = std::ranges::any_of(
            plot.runs, [&](int run) { return picture.frame->runs[run].state->cols() > 1; });
        remark += hasPolynomials ? Text::tr("; dotted: k−1 continued")
                                 : Text::tr("; degree 0 has nothing to continue");
    }
    return remark;
}

} // namespace

Plot drawCloseUpPlot(const Canvas& canvas, const Picture& picture, Panel panel, const QRectF& area,
                     const std::vector<int>& runs) {
    const CloseUp closeUp(picture.scene);
    const CellRow row = closeUp.cells(detailsOf(picture).mesh);
    const QRectF rect =
        plotRect(canvas, area, heightOfCellLabels(canvas, picture, plotRect(canvas, area).width()));
    const Ticks faces{{-1, {}}, {0, {}}, {closeUp.alpha, {}}, {1, {}}};
    const Plot plot = addPlotOfAverages(canvas, picture, {panel, rect, closeUp.range, {}, runs},
                                        {.ticks = faces});
    closeUp.addTargets(canvas.drawing, plot, {rect.topLeft(), area.bottomRight()});
    drawPanelTitle(canvas, rect, Text::tr("Around the cut"), remarkOnScale(picture, plot));
    const auto drawn = drawWithSlowMotion(canvas, picture, plot, row, drawCloseUpBars);
    labelCells(canvas, picture, plot, rect.bottom(), drawn ? &*drawn : nullptr);
    return plot;
}

} // namespace cutcell::line
