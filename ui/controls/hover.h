#pragma once

#include "ui/figure/drawing.h"
#include "ui/figure/line/line_picture.h"

namespace cutcell {

/// The cell at a point of the whole domain or the close-up. Near k₁ it is k₁, however thin.
std::optional<int> cellUnder(const Mesh& mesh, const Drawing& drawing, QPointF point);

/// The name of the cell under the pointer, and its value in each run. Plain text; may be empty.
QString hoverText(const Picture& picture, const Drawing& drawing, QPointF point);

} // namespace cutcell
