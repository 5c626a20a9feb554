#include "solver/line/analysis/affine_region.h"
#include "ui/panels/line/parts/line_picture.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/run_names.h"
#include "ui/panels/shared/map_study.h"
#include "ui/panels/shared/rule_strip.h"

namespace cutcell {
PanelType mapPanel(); // the shared one
}

namespace cutcell::line {
namespace {

void drawRegion(const Plot& plot, const Polygon& region, const KeyEntry& style) {
    plot.polygon(toQPolygon(region), style.fill, style.pen);
}

/// A region that is too small to be seen becomes a dot.
Polygon visible(const Polygon& region) {
    constexpr double radius = 0.02;
    const Point& first = region.front();
    const bool isTiny = std::ranges::all_of(
        region, [&](const Point& corner) { return (corner - first).norm() < radius; });
    return isTiny ? Polygon{first + Point(radius, 0), first + Point(0, radius),
                            first - Point(radius, 0), first - Point(0, radius)}
                  : region;
}

/// Shades what each demand allows, so that monotone is where the shadings meet.
void drawAffineMap(const Canvas& canvas, const Picture& picture, const QRectF& area,
                   const MapAxes& axes) {
    const Theme& theme = canvas.theme;
    const auto [ofDownwind, ofSmallCell] =
        axes.demands.value_or(std::pair<std::string_view, std::string_view>());
    QColor translucent = theme.of(Verdict::Stable);
    translucent.setAlpha(170);
    const std::vector<KeyEntry> key{
        {toQString(ofDownwind), theme.shade, QPen(theme.runs.front(), 1.5)},
        {toQString(ofSmallCell), translucent, QPen(theme.runs.at(3), 1.5)},
        {verdictWords(Verdict::Monotone, 0), theme.runs.at(1), QPen(theme.runs.at(1), 1.5)}};
    const Plot plot = addMapPlot(canvas, picture, area, axes, key);
    const AffineDemands demands(picture.scene.problem, picture.scene.selectedRun().scheme);
    const Polygon beyondView{{-20, -20}, {20, -20}, {20, 20}, {-20, 20}};
    const Polygon monotone = demands.monotoneIn(beyondView);
    drawRegion(plot, partInside(beyondView, demands.downwind), key[0]);
    drawRegion(plot, partInside(beyondView, demands.smallCell), key[1]);
    drawRegion(plot, partInside(beyondView, demands.others),
               {.text = {}, .pen = QPen(theme.rule, 1.5)});
    if (!monotone.empty()) {
        drawRegion(plot, visible(monotone), key[2]);
    }
    drawPanelTitle(canvas, bodyRect(canvas, area), Text::tr("Where it is safe"),
                   monotone.empty() ? Text::tr("nowhere; the shadings do not meet")
                                    : Text::tr("where the shadings meet"));
    drawRunPoints(canvas, picture, plot);
}

void drawLineMap(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scheme& scheme = picture.scene.selectedRun().scheme;
    const auto& axes = lineSchemeOf(scheme).map;
    if (axes && axes->demands && isPapersSetting(scheme)) {
        drawAffineMap(canvas, picture, drawRuleStrip(canvas, picture, area), *axes);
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
