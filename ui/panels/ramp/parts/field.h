#pragma once

#include "ui/figure/plot/colour_scale.h"
#include "ui/panels/panel.h"
#include "ui/panels/ramp/parts/mesh_window.h"
#include "ui/panels/ramp/parts/ramp_picture.h"

// The parts of a field: field_colours.cpp, field_marks.cpp, field_labels.cpp, field_mouse.cpp.
namespace cutcell::ramp {

/// One scale for all of these runs.
ColourScale colourScaleOf(const Theme& theme, const Picture& picture, const std::vector<int>& runs);

/// Colours the cells in view, and draws the mesh and the ramp over them. A cut cell is painted as
/// its whole square, of which the ramp then covers the dry part.
void drawField(const Canvas& canvas, const Plot& plot, const MeshWindow& window,
               const RunFrame& run, const ColourScale& scale);

/// Dark or light, whichever can be read on `colour`.
QColor inkOn(const QColor& colour);

/// The radius of the ring round a triangle that is too small to be seen.
double ringRadius(const MeshWindow& window);
bool isTooSmallToSee(Cell triangle, const MeshWindow& window);

/// ▲ and ▼ on cells beyond the bounds, so that these do not rest on colour; and a ring in its
/// colour for each tiny triangle. Where marks would crowd, the worst cell stands for the others.
/// Returns the run's worst overshoot and undershoot in view.
std::vector<Drawing::Mark> markField(const Canvas& canvas, const Plot& plot,
                                     const MeshWindow& window, const Picture& picture,
                                     const ColourScale& scale);

/// Names each overshoot or undershoot that lies at the ramp, on the ramp, where it covers no data.
/// The key of the colours has their values in any case.
void nameExcursions(const Canvas& canvas, const Plot& plot, const MeshWindow& window,
                    const Bounds& bounds, const std::vector<Drawing::Mark>& marks);

void nameBlowUp(const Canvas& canvas, const Plot& plot);

/// A cell moved back by λ along the flow, in its own coordinates: its true domain of dependence.
inline Polygon tracedBack(Cell cell, const Mesh& mesh, double lambda) {
    Polygon polygon = mesh.polygonOf(cell);
    for (Point& corner : polygon) {
        corner -= lambda * mesh.flow();
    }
    return polygon;
}

inline QColor colourOfTracedCell(const Theme& theme) {
    return theme.runs.back();
}

/// Dashed. Without colours it has white between its dashes, to be seen on any grey.
inline void outlineTracedCell(const Theme& theme, const Plot& plot, const QPolygonF& corners) {
    if (theme.isGrey) {
        plot.polygon(corners, {}, QPen(theme.paper, 2.4));
    }
    QPen pen(colourOfTracedCell(theme), 2.4, Qt::DashLine, Qt::FlatCap);
    pen.setDashPattern({3, 1.6});
    plot.polygon(corners, {}, pen);
}

// What the mouse does over the mesh.

/// The window of a plot of `solution`, `closeup` or `characteristics`.
MeshWindow windowOf(const Picture& picture, const PlotArea& plot);

/// Moving or tilting the ramp.
std::optional<DragTool> fieldDragTool(const Pointer& pointer);
QString fieldHoverText(const Pointer& pointer);
void selectCellUnder(const Pointer& pointer, View& view);

/// A cell's name and size, and its value in each visible run.
QString describeCell(const Picture& picture, Cell cell);

} // namespace cutcell::ramp
