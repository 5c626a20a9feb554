#pragma once

#include "ui/panels/ramp/parts/mesh_window.h"

namespace cutcell::ramp {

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

} // namespace cutcell::ramp
