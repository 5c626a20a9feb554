#include "ui/panels/shared/map_study.h"

#include "ui/panels/panel_parts.h"
#include <ranges>

namespace cutcell {

Plot addMapPlot(const Canvas& canvas, const Picture& picture, const QRectF& area,
                const MapAxes& axes, const std::vector<KeyEntry>& key) {
    const Scheme& scheme = picture.scene.selectedRun().scheme;
    const Range x = mapRange(scheme, axes.x);
    const Range y = mapRange(scheme, axes.y);
    const QRectF body = bodyRect(canvas, area);
    const double keyHeight = heightOfKey(canvas.lettering, key, body.width());
    drawKey(canvas, key, body.bottomLeft() - QPointF(0, keyHeight), body.width());
    const QRectF rect =
        sidePlotRect(canvas, area, margin::bottom + keyHeight).adjusted(0, -12, 0, 0);
    return canvas.addPlot({"map", rect, {x.low, x.high}, {y.low, y.high}},
                          {mapSymbol(scheme, axes.x)}, {mapSymbol(scheme, axes.y)});
}

void drawRunPoint(const Canvas& canvas, const Scene& scene, const PlotArea& plot, int run,
                  QPointF value, bool isOld) {
    const QPointF exact = plot.clippedPixel(value.x(), value.y());
    const QPointF point(std::clamp(exact.x(), plot.rect.left(), plot.rect.right()),
                        std::clamp(exact.y(), plot.rect.top(), plot.rect.bottom()));
    const Plot sheet = canvas.sheet.fadedIf(isOld);
    if (const QLineF outwards(point, exact); outwards.length() > 0.5) {
        sheet.inFront().arrow(outwards.pointAt(-26 / outwards.length()),
                              outwards.pointAt(-8 / outwards.length()), canvas.theme.ink, 1.5);
    }
    sheet.marker(point, scene.runs[run], run == scene.view.selectedRun ? 8.5 : 6.5);
    canvas.drawing.marks.push_back(
        {Drawing::Mark::Kind::MapPoint, plot.panel, run, value.y(), point});
}

const Drawing::Mark* runPointAt(const Pointer& pointer, Panel panel) {
    constexpr double gripRadius = 13;
    const auto marks = std::views::reverse(pointer.drawing.marks);
    const auto onTop = std::ranges::find_if(marks, [&](const Drawing::Mark& mark) {
        return mark.kind == Drawing::Mark::Kind::MapPoint && mark.panel == panel &&
               QLineF(mark.position, pointer.point).length() < gripRadius;
    });
    return onTop != marks.end() ? &*onTop : nullptr;
}

/// The selected run comes last, so that it lies on top.
void drawRunPoints(const Canvas& canvas, const Picture& picture, const PlotArea& plot) {
    const Scene& scene = picture.scene;
    std::vector<int> runs = scene.visibleRuns();
    std::ranges::stable_partition(runs, [&](int run) { return run != scene.view.selectedRun; });
    for (const int index : runs) {
        if (const auto value =
                placeOnMap(scene, scene.runs[index].scheme, scene.selectedRun().scheme)) {
            drawRunPoint(canvas, scene, plot, index, *value);
        }
    }
}

} // namespace cutcell
