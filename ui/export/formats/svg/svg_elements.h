#pragma once

#include <QPainterPath>
#include <QPen>

namespace cutcell {

/// A <path>. Pen and brush are plain colours, and the pen's width is scaled with the path.
QString pathElement(const QPainterPath& path, const QPen& pen, const QBrush& brush,
                    const QTransform& transform);

/// An <image> that holds its PNG and fills `place`.
QString imageElement(const QImage& image, const QRectF& place, const QTransform& transform);

} // namespace cutcell
