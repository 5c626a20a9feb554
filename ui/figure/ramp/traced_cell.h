#pragma once

#include "ui/figure/ramp/mesh_window.h"

namespace cutcell::ramp {

/// A cell moved back by λ along the flow, in its own coordinates: its true domain of dependence.
inline Polygon tracedBack(Cell cell, const Mesh& mesh, double lambda) {
    Polygon polygon = mesh.polygonOf(cell);
    for (Point& corner : polygon) {
        corner -= lambda * mesh.flow();
    }
    return polygon;
}

inline QPen penOfTracedCell(const Theme& theme) {
    QPen pen(theme.runs.back(), 2.4, Qt::DashLine, Qt::FlatCap);
    pen.setDashPattern({3, 1.6});
    return pen;
}

} // namespace cutcell::ramp
