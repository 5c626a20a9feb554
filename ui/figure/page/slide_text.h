#pragma once

#include "ui/figure/plot/canvas.h"

namespace cutcell {

inline bool showsSlideText(const Scene& scene, const FigureStyle& style) {
    return style.showsNotes && !scene.notes.isEmpty();
}

/// The height that a scene's title and notes take at this width, with notes of `size` pixels.
double slideTextHeight(const Scene& scene, double width, int size);

/// Draws them at the top of `area`, down to the size `smallest` if they would not fit. Returns the
/// height taken.
double drawSlideText(const Canvas& canvas, const Scene& scene, const QRectF& area, int size,
                     int smallest);

/// A title that may have formulas, cut short to one line.
QRectF drawTitleInLine(const Canvas& canvas, const QRectF& line, const UserText& title,
                       const TextStyle& style);

} // namespace cutcell
