#pragma once

#include <QPainterPath>

namespace cutcell {

/// The parts of the polylines that lie in `rect`.
QPainterPath linesInside(const QRectF& rect, QList<QPolygonF> lines);

/// The part of `area` that lies in `rect`, with its curves as polygons.
QPainterPath areaInside(const QRectF& rect, const QPainterPath& area);

} // namespace cutcell
