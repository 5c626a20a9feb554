#include "ui/panels/line/parts/averages_mouse.h"

#include "solver/line/mesh/initial_data.h"
#include "ui/panels/line/parts/line_picture.h"
#include "ui/panels/run_names.h"
#include "ui/text/text.h"

namespace cutcell::line {
namespace {

/// Near k₁ it is k₁, however thin.
std::optional<int> cellUnder(const Mesh& mesh, const Drawing& drawing, QPointF point) {
    const PlotArea* const plot = drawing.plotAt(point);
    if (plot != nullptr && plot->panel == "solution") {
        const bool isNearSmallCell =
            std::abs(plot->pixelX(mesh.centre(mesh.smallCell())) - point.x()) < 5;
        return isNearSmallCell ? mesh.smallCell() : mesh.cellAt(plot->valueAt(point).x());
    }
    const auto cellOffset = drawing.cellTargetAt(point);
    if (plot != nullptr && plot->panel == "closeup" && cellOffset) {
        return mesh.cellAtOffset(*cellOffset);
    }
    return std::nullopt;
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
                const double value = roundedTo(plot.valueInside(between).y(), resolution);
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
        const double face =
            std::round(plot.valueInside(point).x() * cells - scene.problem.alpha() / 2);
        scene.problem.set("cut-at", std::clamp(face, 0.0, cells - 1) / cells);
    };
    return {moveTo, Text::tr("move the cut"), Qt::SplitHCursor};
}

} // namespace

std::optional<DragTool> averagesDragTool(const Pointer& pointer) {
    const QPointF start = pointer.point;
    const PlotArea* const plot = pointer.drawing.plotAt(start);
    if (plot == nullptr) {
        return std::nullopt;
    }
    if (pointer.isDrawing) {
        return pencilTool(pointer.drawing, *plot, start);
    }
    const Mesh& mesh = detailsOf(pointer.picture).mesh;
    if (plot->panel == "solution" &&
        std::abs(plot->pixelX(mesh.centre(mesh.smallCell())) - start.x()) < 6) {
        return cutTool(*plot);
    }
    return std::nullopt;
}

QString averagesHoverText(const Pointer& pointer) {
    const Picture& picture = pointer.picture;
    const Mesh& mesh = detailsOf(picture).mesh;
    const auto cell = cellUnder(mesh, pointer.drawing, pointer.point);
    if (!cell) {
        return {};
    }
    const QString heading =
        Text::tr("%1: cell %2, from x = %3, width %4")
            .arg(cellName(mesh.offsetOf(*cell)), QString::number(*cell + 1),
                 shortNumber(mesh.left(*cell), 7), shortNumber(mesh.width(*cell)));
    return heading + valuesInCell(picture, pointer.drawing.plotAt(pointer.point)->runs, *cell);
}

} // namespace cutcell::line
