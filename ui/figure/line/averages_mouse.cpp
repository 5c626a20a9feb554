#include "ui/figure/line/averages_mouse.h"

#include "solver/core/penalty.h"
#include "solver/line/mesh/drawn_data.h"
#include "solver/line/mesh/initial_data.h"
#include "ui/controls/hover.h"
#include "ui/figure/line/map_axes.h"
#include "ui/figure/text.h"
#include "ui/figure/zoom.h"

namespace cutcell {
namespace {

double roundedTo(double value, double resolution) {
    return QString::number(std::round(value / resolution) * resolution, 'g', 12).toDouble() + 0.0;
}

QPointF valueInside(const PlotArea& plot, QPointF point) {
    return plot.valueAt({std::clamp(point.x(), plot.rect.left(), plot.rect.right()),
                         std::clamp(point.y(), plot.rect.top(), plot.rect.bottom())});
}

DragTool mapTool(const Scene& start, const PlotArea& plot, const Drawing::Mark& mark,
                 QPointF grip) {
    const auto moveTo = [=, lambda = start.problem.lambda](Scene& scene, QPointF point) {
        if (mark.run >= std::ssize(scene.runs)) {
            return; // the run went while the button was down
        }
        Scheme& scheme = scene.runs[mark.run].scheme;
        const auto& axes = lineSchemeOf(scheme).map;
        if (!axes) {
            return;
        }
        scene.view.selectedRun = mark.run;
        const QPointF value = valueInside(plot, mark.position + point - grip);
        double y = roundedTo(value.y(), 0.01);
        for (const double kappa : paperKappas) {
            if (axes->y == "kappa" && std::abs(kappa - value.y()) < 0.06) {
                y = kappa;
            }
        }
        setOnMap(scene.problem, scheme, axes->y, y);
        setOnMap(scene.problem, scheme, axes->x, roundedTo(value.x(), 0.01));
        // An upright drag leaves λ, which all runs share, as it was.
        const bool movesLambda = axes->x == "lambda" && std::abs(point.x() - grip.x()) >= 6;
        scene.problem.lambda = movesLambda ? std::max(0.01, scene.problem.lambda) : lambda;
    };
    return {moveTo, Text::tr("move a run"), Qt::SizeAllCursor};
}

DragTool pencilTool(const Drawing& drawing, const PlotArea& plot, QPointF start) {
    const double resolution = std::pow(10, std::floor(std::log10(plot.y.length()))) / 20;
    const auto moveTo = [=, last = start](Scene& scene, QPointF point) mutable {
        Problem& problem = scene.problem;
        const Mesh mesh(problem);
        if (problem.cells > mostDrawableCells ||
            (problem.drawn &&
             problem.drawn->plateaus.size() + problem.cells >= mostDrawnPlateaus)) {
            return;
        }
        DrawnData drawn = problem.drawn ? *problem.drawn
                                        : drawnFrom(project(*makeProfile(problem), mesh, 0), mesh);
        // A quick stroke passes cells between two mouse events.
        const int samples = 1 + static_cast<int>(4 * std::abs(point.x() - last.x()));
        for (int i = 1; i <= samples; ++i) {
            const QPointF between = last + (point - last) * i / samples;
            const QPointF inside(std::clamp(between.x(), plot.rect.left(), plot.rect.right()),
                                 plot.rect.center().y());
            if (const auto cell = cellUnder(mesh, drawing, inside)) {
                const double value = roundedTo(valueInside(plot, between).y(), resolution);
                drawCell(drawn, mesh, *cell,
                         std::clamp(value, drawnValueRange.low, drawnValueRange.high));
            }
        }
        last = point;
        problem.drawn = drawn;
        scene.step = 0;
    };
    return {moveTo, Text::tr("draw the initial data"), Qt::CrossCursor, true};
}

DragTool cutTool(const PlotArea& plot) {
    const auto moveTo = [plot](Scene& scene, QPointF point) {
        const double cells = scene.problem.cells;
        scene.problem.cutAt =
            std::clamp(std::round(valueInside(plot, point).x() * cells - scene.problem.alpha / 2),
                       0.0, cells - 1) /
            cells;
    };
    return {moveTo, Text::tr("move the cut"), Qt::SplitHCursor};
}

} // namespace

std::optional<DragTool> dragToolAt(const Scene& scene, const Drawing& drawing, QPointF point,
                                   bool isDrawing) {
    for (auto mark = drawing.marks.rbegin(); mark != drawing.marks.rend(); ++mark) {
        if (mark->kind == Drawing::Mark::Kind::MapPoint &&
            QLineF(mark->position, point).length() < 13) {
            return mapTool(scene, *std::ranges::find(drawing.plots, Panel::Map, &PlotArea::panel),
                           *mark, point);
        }
    }
    const PlotArea* const plot = drawing.plotAt(point);
    if (plot != nullptr && plot->panel == Panel::History) {
        return DragTool{
            [area = *plot](Scene& shown, QPointF to) {
                shown.showStep(qRound(std::min(valueInside(area, to).x() / shown.problem.timeStep(),
                                               stepRange.high)));
            },
            {},
            Qt::SplitHCursor,
            true};
    }
    if (plot == nullptr || !showsAverages(plot->panel)) {
        return std::nullopt;
    }
    if (isDrawing) {
        return pencilTool(drawing, *plot, point);
    }
    const Mesh mesh(scene.problem);
    if (plot->panel == Panel::Solution &&
        std::abs(plot->pixelX(mesh.centre(mesh.smallCell())) - point.x()) < 6) {
        return cutTool(*plot);
    }
    return DragTool{
        [area = *plot, point](Scene& shown, QPointF to) { panView(shown.view, area, to - point); }};
}

} // namespace cutcell
