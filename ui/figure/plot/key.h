#pragma once

#include "ui/figure/plot/canvas.h"

namespace cutcell {

/// What a colour or a line means.
struct KeyEntry {
    QString text;
    QColor fill{};       ///< of a swatch
    QPen pen{Qt::NoPen}; ///< its outline; with no fill, a line
};

inline constexpr double keyRowHeight = 19;

/// The entries stand side by side, in as many rows as they need.
double heightOfKey(const Lettering& lettering, const std::vector<KeyEntry>& entries, double width);
void drawKey(const Canvas& canvas, const std::vector<KeyEntry>& entries, QPointF corner,
             double width);

} // namespace cutcell
