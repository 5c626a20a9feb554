#include "ui/export/formats/svg/clipping.h"

#include <array>

namespace cutcell {
namespace {

/// How far a point lies inside one of the four edges of a rectangle.
double depthInside(const QRectF& rect, int edge, QPointF point) {
    return std::array{point.x() - rect.left(), rect.right() - point.x(), point.y() - rect.top(),
                      rect.bottom() - point.y()}
        .at(edge);
}

/// The stretches of a polyline that lie inside one edge.
QList<QPolygonF> stretchesInside(const QRectF& rect, int edge, const QPolygonF& line) {
    QList<QPolygonF> stretches;
    double depthBefore = -1;
    for (qsizetype i = 0; i < line.size(); ++i) {
        const double depth = depthInside(rect, edge, line[i]);
        if (depth >= 0 && depthBefore < 0) {
            stretches.emplace_back();
        }
        if (i > 0 && (depth >= 0) != (depthBefore >= 0)) {
            stretches.back()
                << QLineF(line[i - 1], line[i]).pointAt(depthBefore / (depthBefore - depth));
        }
        if (depth >= 0) {
            stretches.back() << line[i];
        }
        depthBefore = depth;
    }
    return stretches;
}

} // namespace

QPainterPath linesInside(const QRectF& rect, QList<QPolygonF> lines) {
    for (int edge = 0; edge < 4; ++edge) {
        QList<QPolygonF> kept;
        for (const QPolygonF& line : lines) {
            kept += stretchesInside(rect, edge, line);
        }
        lines = kept;
    }
    QPainterPath path;
    for (const QPolygonF& line : lines) {
        path.addPolygon(line);
    }
    return path;
}

// Sutherland and Hodgman's clipping: the stretches inside an edge are joined along it.
QPainterPath areaInside(const QRectF& rect, const QPainterPath& area) {
    QPainterPath path;
    path.setFillRule(area.fillRule());
    for (QPolygonF outline : area.toSubpathPolygons()) {
        for (int edge = 0; edge < 4 && !outline.isEmpty(); ++edge) {
            outline << QPointF(outline.front());
            QPolygonF kept;
            for (const QPolygonF& stretch : stretchesInside(rect, edge, outline)) {
                kept += stretch;
            }
            outline = kept;
        }
        path.addPolygon(outline);
    }
    return path;
}

} // namespace cutcell
