#include "ui/panels/shared/map_study.h"

#include "ui/panels/panel_parts.h"

namespace cutcell {

Plot addMapPlot(const Canvas& canvas, const Picture& picture, const QRectF& area,
                const MapAxes& axes) {
    const Scheme& scheme = picture.scene.selectedRun().scheme;
    const Range x = mapRange(scheme, axes.x);
    const Range y = mapRange(scheme, axes.y);
    return canvas.addPlot({"map", sidePlotRect(canvas, area), {x.low, x.high}, {y.low, y.high}},
                          {mapSymbol(scheme, axes.x)}, {mapSymbol(scheme, axes.y)});
}

/// The selected run comes last, so that it lies on top.
void drawRunPoints(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                   LabelPlacer& labels) {
    const Scene& scene = picture.scene;
    std::vector<int> runs = scene.visibleRuns();
    std::ranges::stable_partition(runs, [&](int run) { return run != scene.view.selectedRun; });
    for (const int index : runs) {
        const auto value = placeOnMap(scene, scene.runs[index].scheme, scene.selectedRun().scheme);
        if (!value) {
            continue;
        }
        const QPointF exact = plot.pixel(value->x(), value->y());
        const QPointF point(std::clamp(exact.x(), plot.rect.left(), plot.rect.right()),
                            std::clamp(exact.y(), plot.rect.top(), plot.rect.bottom()));
        if (const QLineF outwards(point, exact); outwards.length() > 0.5) {
            canvas.sheet.inFront().arrow(outwards.pointAt(-26 / outwards.length()),
                                         outwards.pointAt(-8 / outwards.length()), canvas.theme.ink,
                                         1.5);
        }
        canvas.sheet.marker(point, scene.runs[index], index == scene.view.selectedRun ? 8.5 : 6.5);
        canvas.drawing.marks.push_back(
            {Drawing::Mark::Kind::MapPoint, "map", index, value->y(), point});
        labels.keepClear(squareAt(point, 10));
    }
}

} // namespace cutcell
