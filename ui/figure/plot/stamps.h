#pragma once

#include <QPainter>

#include <QPaintEngine>
#include <functional>

namespace cutcell {

inline bool paintsPixels(const QPainter& painter) {
    return painter.paintEngine()->type() == QPaintEngine::Raster;
}

/// Paints something small that recurs from picture to picture: a label, a marker. On pixels it is
/// painted once and then copied, to the nearest pixel, which is several times as quick.
///
/// `paint` draws it about the origin, within `bounds`. Whatever has the same `key` looks the same.
void stamp(QPainter& painter, QPointF at, std::size_t key, const QRectF& bounds,
           const std::function<void(QPainter&)>& paint);

} // namespace cutcell
