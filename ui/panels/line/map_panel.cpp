#include "solver/line/analysis/affine_region.h"
#include "ui/panels/line/parts/line_picture.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/run_names.h"
#include "ui/panels/shared/map_study.h"

namespace cutcell {
PanelType mapPanel(); // the shared one
}

namespace cutcell::line {
namespace {

void drawRegion(const Plot& plot, const Polygon& region, const QColor& fill, const QColor& edge) {
    plot.polygon(toQPolygon(region), fill, QPen(edge, 1.5));
}

/// Shades what each demand allows, so that monotone is where the shadings meet.
void drawDemands(const Canvas& canvas, const Plot& plot, const AffineDemands& demands,
                 const Polygon& monotone) {
    const Theme& theme = canvas.theme;
    const Polygon beyondView{{-9, -9}, {9, -9}, {9, 9}, {-9, 9}};
    QColor translucent = theme.of(Verdict::Stable);
    translucent.setAlpha(170);
    drawRegion(plot, partInside(beyondView, demands.downwind), theme.shade, theme.runs.front());
    drawRegion(plot, partInside(beyondView, demands.smallCell), translucent, theme.runs.at(3));
    drawRegion(plot, partInside(beyondView, demands.others), Qt::transparent, theme.rule);
    if (!monotone.empty()) {
        const Polygon dot{monotone[0] + Point(0.02, 0), monotone[0] + Point(0, 0.02),
                          monotone[0] - Point(0.02, 0), monotone[0] - Point(0, 0.02)};
        const bool isTiny = std::ranges::all_of(
            monotone, [&](const auto& corner) { return (corner - monotone[0]).norm() < 0.02; });
        drawRegion(plot, isTiny ? dot : monotone, theme.runs.at(1), theme.runs.at(1));
    }
}

void drawAffineMap(const Canvas& canvas, const Picture& picture, const QRectF& area,
                   const MapAxes& axes) {
    const Plot plot = addMapPlot(canvas, picture, area, axes);
    const AffineDemands demands(picture.scene.problem, picture.scene.selectedRun().scheme);
    const Polygon monotone = demands.monotoneIn({{-20, -20}, {20, -20}, {20, 20}, {-20, 20}});
    drawDemands(canvas, plot, demands, monotone);
    drawPanelTitle(canvas, bodyRect(canvas, area), Text::tr("Where it is safe"),
                   monotone.empty() ? Text::tr("nowhere: no common point")
                                    : Text::tr("where the two shadings meet"));
    LabelPlacer labels(canvas, plot.rect);
    drawRunPoints(canvas, picture, plot, labels);
    const auto name = [&](const std::vector<HalfPlane>& demand, std::string_view text) {
        const auto isInside = [&](QPointF point) {
            const Point value(plot.valueAt(point).x(), plot.valueAt(point).y());
            return std::ranges::all_of(
                demand, [&](const HalfPlane& half) { return half.depthOf(value) > 0; });
        };
        labels.placeWithin(isInside, toQString(text), {canvas.theme.ink, 14});
    };
    if (axes.demands) {
        name(demands.downwind, axes.demands->first);
        name(demands.smallCell, axes.demands->second);
    }
    if (!monotone.empty()) {
        labels.place(plot.pixel(0, 0), {verdictWords(Verdict::Monotone, 0)},
                     {canvas.theme.ink, 14, true});
    }
}

void drawLineMap(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scheme& scheme = picture.scene.selectedRun().scheme;
    const auto& axes = lineSchemeOf(scheme).map;
    if (axes && axes->demands && isPapersSetting(scheme)) {
        drawAffineMap(canvas, picture, area, *axes);
    } else {
        cutcell::mapPanel().draw(canvas, picture, area);
    }
}

} // namespace

/// The map of verdicts, or of half-planes where the weights are affine in its axes.
PanelType mapPanel() {
    PanelType type = cutcell::mapPanel();
    type.draw = drawLineMap;
    return type;
}

} // namespace cutcell::line
