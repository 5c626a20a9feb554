#include "ui/figure/theme.h"

#include <numbers>

namespace cutcell {
namespace {

/// A polygon whose corners take the given radii in turn, the first `turn` degrees from the top.
QPolygonF starPolygon(int corners, std::vector<double> radii, double turn = 0) {
    QPolygonF polygon;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = (turn / 180 + 2.0 * corner / corners) * std::numbers::pi;
        polygon << radii[corner % radii.size()] * QPointF(std::sin(angle), -std::cos(angle));
    }
    return polygon;
}

QPolygonF hourglass() {
    return QPolygonF(
        {{-1.15, -1.1}, {1.15, -1.1}, {0.35, 0}, {1.15, 1.1}, {-1.15, 1.1}, {-0.35, 0}});
}

} // namespace

void drawRunMarker(QPainter& painter, const Theme& theme, const Run& run, QPointF centre,
                   double radius) {
    static const std::array<QPolygonF, mostRuns> shapes{
        starPolygon(4, {1.3}, 45),     starPolygon(4, {1.3}), starPolygon(24, {1.05}),
        starPolygon(10, {1.55, 0.75}), hourglass(),           starPolygon(16, {1.45, 0.8})};
    painter.setPen(QPen(theme.paper, 1.2));
    painter.setBrush(theme.of(run));
    painter.drawPolygon(
        QTransform(radius, 0, 0, radius, centre.x(), centre.y()).map(shapes.at(run.style)));
}

void drawRunSwatch(QPainter& painter, const Theme& theme, const Run& run, const QRectF& area) {
    painter.fillRect(QRectF(area.left(), area.center().y() - 1.75, area.width(), 3.5),
                     theme.of(run));
    drawRunMarker(painter, theme, run, area.center());
}

} // namespace cutcell
