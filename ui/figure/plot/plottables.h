#pragma once

#include <qcustomplot.h>

#include "ui/figure/plot/plot.h"

// QCustomPlot's plottables, changed where they are slow or do not scale.

namespace cutcell {

/// Stroking a thick, jagged polyline in one piece takes a second; segment by segment it is quick.
/// Level and upright segments are filled as rectangles, which is quicker still.
class SegmentedGraph : public QCPGraph {
public:
    using QCPGraph::QCPGraph;

protected:
    void drawLinePlot(QCPPainter* painter, const QVector<QPointF>& points) const override;
};

/// Its markers are stamped, and stay whole on the edge of a plot.
class MarkerGraph : public QCPGraph {
public:
    using QCPGraph::QCPGraph;

    QPainterPath shape; ///< in pixels

protected:
    void draw(QCPPainter* painter) override;
    [[nodiscard]] QRect clipRect() const override {
        return QCPGraph::clipRect().adjusted(-12, -12, 12, 12);
    }
};

/// QCPBars fills each bar as a polygon, which takes several times as long as a rectangle. And Qt's
/// pattern brushes are made of device pixels, so they would differ from size to size.
class PaintedBars : public QCPBars {
public:
    using QCPBars::QCPBars;
    BarPainter paintBar = nullptr;

protected:
    void draw(QCPPainter* painter) override;
};

void paintFlatBar(QPainter& painter, const QRectF& rect, const QBrush& brush, const QPen& pen);
void paintHatchedBar(QPainter& painter, const QRectF& rect, const QBrush& brush, const QPen& pen);
/// Outlined, and filled with lines or dots in place of the brush's level, upright or dense pattern.
void paintPatternedBar(QPainter& painter, const QRectF& rect, const QBrush& brush, const QPen& pen);

/// A QCPBars has one colour, and a thousand of them would be slow.
class ColouredTiles : public QCPBars {
public:
    using QCPBars::QCPBars;

    std::vector<std::pair<QRectF, QColor>> inPixels;
    bool isHairlines = false;

protected:
    void draw(QCPPainter* painter) override;
};

/// Filled without soft edges, which is many times quicker for a large one.
class FlatPolygon : public QCPCurve {
public:
    using QCPCurve::QCPCurve;

    QPolygonF inPixels;

protected:
    void draw(QCPPainter* painter) override;
};

/// For a scaled painter, QCPColorMap goes through a pixmap of nine times the plot's area. Only a
/// PDF needs that, whose viewer would otherwise blur the cells.
class DirectColorMap : public QCPColorMap {
public:
    using QCPColorMap::QCPColorMap;

    Raster raster;

protected:
    void draw(QCPPainter* painter) override;
};

} // namespace cutcell
