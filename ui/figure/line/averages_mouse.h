#pragma once

#include "ui/figure/drawing.h"

#include <functional>

namespace cutcell {

/// What a drag does to the scene as the pointer moves to a point of the drawing.
struct DragTool {
    std::function<void(Scene&, QPointF)> moveTo;
    QString undoName{};                       ///< empty if the drag only looks round
    Qt::CursorShape cursor = Qt::ArrowCursor; ///< the hint before the button is pressed
    bool actsOnPress = false;
};

/// The tool for a drag that starts at `point`: moving a run on the map, drawing data, moving the
/// cut, or panning. None where a drag does nothing.
std::optional<DragTool> dragToolAt(const Scene& scene, const Drawing& drawing, QPointF point,
                                   bool isDrawing);

/// Beyond this, cells are thinner than the pointer.
inline constexpr int mostDrawableCells = 2000;

} // namespace cutcell
