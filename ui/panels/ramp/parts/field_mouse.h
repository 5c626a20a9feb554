#pragma once

#include "ui/panels/panel.h"
#include "ui/panels/ramp/parts/mesh_window.h"

namespace cutcell::ramp {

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
