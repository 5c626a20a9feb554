#include "ui/figure/plot/stamps.h"

#include <QCache>

namespace cutcell {

void stamp(QPainter& painter, QPointF at, std::size_t key, const QRectF& bounds,
           const std::function<void(QPainter&)>& paint) {
    constexpr double largestScale = 4;
    constexpr int mostBytes = 8 << 20;
    const QTransform toDevice = painter.deviceTransform();
    const double scale = toDevice.m11();
    if (!paintsPixels(painter) || scale > largestScale) {
        painter.save();
        painter.translate(at);
        paint(painter);
        painter.restore();
        return;
    }
    static QCache<std::pair<std::size_t, double>, QImage> kept(mostBytes);
    const QRect pixels = QRectF(scale * bounds.topLeft(), scale * bounds.size()).toAlignedRect();
    const QImage* const found = kept[{key, scale}];
    QImage image =
        found != nullptr ? *found : QImage(pixels.size(), QImage::Format_ARGB32_Premultiplied);
    if (found == nullptr) {
        image.fill(Qt::transparent);
        QPainter onImage(&image);
        onImage.setRenderHint(QPainter::Antialiasing);
        onImage.translate(-pixels.topLeft());
        onImage.scale(scale, scale);
        paint(onImage);
        onImage.end();
        kept.insert({key, scale}, new QImage(image), image.sizeInBytes());
    }
    const QTransform world = painter.transform();
    painter.setTransform(toDevice.inverted(), true);
    painter.drawImage(toDevice.map(at).toPoint() + pixels.topLeft(), image);
    painter.setTransform(world);
}

} // namespace cutcell
