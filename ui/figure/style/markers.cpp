#include "ui/figure/style/theme.h"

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

QPainterPath pathOf(const QPolygonF& polygon) {
    QPainterPath path;
    path.addPolygon(polygon);
    path.closeSubpath();
    return path;
}

} // namespace

const QPainterPath& dotShape() {
    static const QPainterPath dot = pathOf(starPolygon(24, {1.05}));
    return dot;
}

QPainterPath arrowShape(int side) {
    const QPolygonF upward(
        {{0, -1}, {0.75, 0.3}, {0.27, 0.3}, {0.27, 1}, {-0.27, 1}, {-0.27, 0.3}, {-0.75, 0.3}});
    return pathOf(QTransform::fromScale(1, side).map(upward));
}

const QPainterPath& markerShape(const Run& run) {
    static const std::array<QPainterPath, mostRuns> shapes{pathOf(starPolygon(4, {1.3}, 45)),
                                                           pathOf(starPolygon(4, {1.3})),
                                                           dotShape(),
                                                           pathOf(starPolygon(10, {1.55, 0.75})),
                                                           pathOf(hourglass()),
                                                           pathOf(starPolygon(16, {1.45, 0.8}))};
    return shapes.at(run.style);
}

void drawRunSwatch(QPainter& painter, const Theme& theme, const Run& run, const QRectF& area) {
    constexpr double radius = 6;
    painter.fillPath(QTransform(radius, 0, 0, radius, area.center().x(), area.center().y())
                         .map(markerShape(run)),
                     theme.of(run));
}

} // namespace cutcell
