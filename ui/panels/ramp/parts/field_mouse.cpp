#include "ui/panels/ramp/parts/field.h"

#include "ui/panels/run_names.h"
#include "ui/text/text.h"

#include <numbers>

namespace cutcell::ramp {
namespace {

/// The last one, since the magnifier lies over its plot.
const PlotArea* topPlotAt(const Pointer& pointer) {
    const PlotArea* top = nullptr;
    for (const PlotArea& plot : pointer.drawing.plots) {
        top = plot.rect.contains(pointer.point) ? &plot : top;
    }
    return top;
}

/// Within its ring it is a tiny triangle.
std::optional<Cell> cellUnder(const Pointer& pointer) {
    const PlotArea* const plot = topPlotAt(pointer);
    if (plot == nullptr) {
        return std::nullopt;
    }
    const MeshWindow window = windowOf(pointer.picture, *plot);
    const Mesh& mesh = window.mesh();
    const Point place = window.placeAt(pointer.point);
    std::optional<Cell> ringed;
    double nearest = ringRadius(window);
    for (const Cell triangle : mesh.triangles()) {
        const double distance =
            (window.centroidOf(triangle) - place).norm() * window.pixelsPerCell();
        if (distance < nearest && isTooSmallToSee(triangle, window)) {
            nearest = distance;
            ringed = triangle;
        }
    }
    const bool isWet = window.box().contains(place) && place.y() > window.rampAt(place.x()) &&
                       mesh.isWet(window.cellAt(place));
    return ringed || !isWet ? ringed : window.cellAt(place);
}

enum class Grip { None, Body, FarEnd };

Grip gripOnRamp(const Pointer& pointer) {
    constexpr double slack = 5; // pixels above the edge
    constexpr double shareOfFarEnd = 0.25;
    const PlotArea* const plot = topPlotAt(pointer);
    if (plot == nullptr || plot->panel != "solution") {
        return Grip::None;
    }
    const MeshWindow window = windowOf(pointer.picture, *plot);
    const Point place = window.placeAt(pointer.point);
    if ((place.y() - window.rampAt(place.x())) * window.pixelsPerCell() > slack) {
        return Grip::None;
    }
    const double restOfSquare = 1 - plot->valueAt(pointer.point).x();
    return restOfSquare < shareOfFarEnd * (1 - window.mesh().start()) ? Grip::FarEnd : Grip::Body;
}

/// The smallest triangle may lie where the data never come. So T becomes the first that needs help
/// downstream of the middle, where the box has its front; or else the last such upstream.
void chooseTriangle(Problem& problem) {
    problem.cut.erase("triangle-at");
    const Mesh mesh(problem);
    for (const Cell triangle : mesh.triangles()) {
        const double x = static_cast<double>(triangle.i) / problem.cells;
        if (mesh.courantOf(triangle, problem.lambda) > 1 && problem.value("triangle-at") < 0.5) {
            problem.set("triangle-at", x);
        }
    }
}

void placeRampAt(Scene& scene, double start, double resolution) {
    scene.model->findParameter("ramp-start")
        ->set(scene.problem, std::clamp(roundedTo(start, resolution), 0.001, 0.99));
    chooseTriangle(scene.problem);
}

DragTool moveTool(const Mesh& mesh, const PlotArea& plot, QPointF grip) {
    const double resolution =
        std::pow(10, std::floor(std::log10(plot.x.length() / plot.rect.width())));
    const auto moveTo = [=, start = mesh.start(), slope = mesh.slope()](Scene& scene,
                                                                        QPointF point) {
        const QPointF shift = plot.valueAt(point) - plot.valueAt(grip);
        placeRampAt(scene, start + shift.x() - shift.y() / slope, resolution);
    };
    return {moveTo, Text::tr("move the ramp"), Qt::SizeHorCursor};
}

/// The ramp turns about its foot, by as much as the pointer does.
DragTool tiltTool(const Picture& picture, const PlotArea& plot, QPointF grip) {
    const double start = meshOf(picture).start();
    const auto angleOf = [=](QPointF point) {
        return std::atan2(plot.valueAt(point).y(), plot.valueAt(point).x() - start) * 180 /
               std::numbers::pi;
    };
    const auto moveTo = [=, angle = picture.scene.problem.cut.at("angle")](Scene& scene,
                                                                           QPointF point) {
        const Range allowed = scene.model->findParameter("angle")->range;
        const double turned = roundedTo(angle + angleOf(point) - angleOf(grip), 0.1);
        scene.problem.set("angle", std::clamp(turned, allowed.low, allowed.high));
        placeRampAt(scene, start, 1e-6);
    };
    return {moveTo, Text::tr("tilt the ramp"), Qt::SizeVerCursor};
}

} // namespace

MeshWindow windowOf(const Picture& picture, const PlotArea& plot) {
    const Mesh& mesh = meshOf(picture);
    if (plot.panel == "solution") {
        return {mesh, plot, {0, 0}, 1.0 / mesh.cellsPerSide()};
    }
    const Cell selected = selectedCellOf(picture);
    const Cell centre = plot.panel == "closeup" ? mesh.smallCell().value_or(selected) : selected;
    return {mesh, plot, centre.north()};
}

std::optional<DragTool> fieldDragTool(const Pointer& pointer) {
    const PlotArea* const plot = topPlotAt(pointer);
    if (plot == nullptr) {
        return std::nullopt;
    }
    switch (gripOnRamp(pointer)) {
    case Grip::Body:
        return moveTool(meshOf(pointer.picture), *plot, pointer.point);
    case Grip::FarEnd:
        return tiltTool(pointer.picture, *plot, pointer.point);
    default:
        return std::nullopt;
    }
}

QString fieldHoverText(const Pointer& pointer) {
    if (const auto cell = cellUnder(pointer)) {
        return describeCell(pointer.picture, *cell);
    }
    return gripOnRamp(pointer) == Grip::None
               ? QString()
               : Text::tr("Drag the ramp to move it, and its far end to tilt it.");
}

void selectCellUnder(const Pointer& pointer, View& view) {
    if (const auto cell = cellUnder(pointer)) {
        selectCell(view, *cell, meshOf(pointer.picture));
    }
}

QString describeCell(const Picture& picture, Cell cell) {
    const Mesh& mesh = meshOf(picture);
    const QStringList shapes{
        {}, Text::tr("triangle"), Text::tr("trapezoid"), Text::tr("pentagon"), Text::tr("uncut")};
    const QString heading =
        Text::tr("%1: cell %2, %3, fraction %4, ν = %5")
            .arg(nameOf(cell, mesh), QString::number(mesh.indexOf(cell) + 1),
                 shapes.at(static_cast<int>(mesh.shapeOf(cell))),
                 numberNearOne(mesh.fractionOf(cell)),
                 shortNumber(mesh.courantOf(cell, picture.scene.problem.lambda)));
    return heading + valuesInCell(picture, drawnRuns(picture), mesh.indexOf(cell));
}

} // namespace cutcell::ramp
