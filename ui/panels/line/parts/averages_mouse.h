#pragma once

#include "ui/panels/panel.h"

// What the mouse does in the whole domain and in the close-up.

namespace cutcell::line {

/// Drawing the data, or moving the cut.
std::optional<DragTool> averagesDragTool(const Pointer& pointer);

/// The name of the cell under the pointer, and its value in each run.
QString averagesHoverText(const Pointer& pointer);

} // namespace cutcell::line
