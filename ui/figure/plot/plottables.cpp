#include "ui/figure/plot/plottables.h"

#include "ui/figure/plot/stamps.h"

namespace cutcell {
namespace {

/// Nearer points are drawn as one segment.
bool isFar(QPointF from, QPointF to) {
    return (to - from).manhattanLength() > 4;
}

/// A level or upright segment of a pen with square caps or with dashes.
void fillSegment(QPainter& painter, QPointF from, QPointF to) {
    const QPen& pen = painter.pen();
    const double half = pen.widthF() / 2;
    const QRectF whole = QRectF(from, to).normalized().adjusted(-half, -half, half, half);
    if (pen.style() == Qt::SolidLine) {
        painter.fillRect(whole, pen.color());
        return;
    }
    constexpr double dash = 5;
    constexpr double period = 9;
    const bool isLevel = from.y() == to.y();
    const double length = isLevel ? whole.width() : whole.height();
    for (int i = 0; i * period < length; ++i) {
        const double part = std::min(dash, length - i * period);
        painter.fillRect(isLevel
                             ? QRectF(whole.left() + i * period, whole.top(), part, whole.height())
                             : QRectF(whole.left(), whole.top() + i * period, whole.width(), part),
                         pen.color());
    }
}

std::vector<double> evenlyInside(double low, double high) {
    constexpr double spacing = 3.6;
    const int parts = qRound((high - low) / spacing);
    std::vector<double> places;
    for (int i = 1; i < parts; ++i) {
        places.push_back(std::lerp(low, high, static_cast<double>(i) / parts));
    }
    return places;
}

QPainterPath dotsAt(const std::vector<double>& xs, const std::vector<double>& ys) {
    QPainterPath dots;
    for (const double x : xs) {
        for (const double y : ys) {
            dots.addRect(x - 0.6, y - 0.6, 1.2, 1.2);
        }
    }
    return dots;
}

/// Uprights of one height that touch are filled as one block, and without soft edges.
void fillDenseSteps(QPainter& painter, const QVector<QPointF>& points) {
    painter.setRenderHint(QPainter::Antialiasing, false);
    const QColor colour = painter.pen().color();
    const double half = painter.pen().widthF() / 2;
    QRectF block;
    for (qsizetype i = 1; i < points.size(); ++i) {
        if (std::isnan(points[i - 1].y() + points[i].y()) || points[i - 1] == points[i]) {
            continue;
        }
        const QRectF next =
            QRectF(points[i - 1], points[i]).normalized().adjusted(-half, -half, half, half);
        if (next.left() <= block.right() && next.top() == block.top() &&
            next.bottom() == block.bottom()) {
            block.setRight(next.right());
        } else if (points[i - 1].y() == points[i].y()) {
            painter.fillRect(next, colour);
        } else {
            painter.fillRect(block, colour);
            block = next;
        }
    }
    painter.fillRect(block, colour);
}

QImage imageOf(const Raster& raster, int rows, QCPColorGradient& gradient) {
    std::vector<QRgb> colours(gradient.levelCount());
    const auto last = static_cast<float>(colours.size() - 1);
    for (std::size_t level = 0; level < colours.size(); ++level) {
        colours[level] = gradient.color(static_cast<double>(level) + 0.5, {0, last});
    }
    QImage image(raster.columns, rows, QImage::Format_ARGB32_Premultiplied);
    for (int row = 0; row < rows; ++row) {
        auto* const pixels = reinterpret_cast<QRgb*>(image.scanLine(rows - 1 - row));
        for (int column = 0; column < raster.columns; ++column) {
            const float value = raster.values[row * raster.columns + column];
            pixels[column] = std::isnan(value)
                                 ? 0
                                 : colours[static_cast<int>(last * std::clamp(value, 0.0F, 1.0F))];
        }
    }
    return image;
}

} // namespace

void SegmentedGraph::drawLinePlot(QCPPainter* painter, const QVector<QPointF>& points) const {
    const Qt::PenStyle style = painter->pen().style();
    const bool isDashedCurve =
        style == Qt::CustomDashLine || (style != Qt::SolidLine && points.size() > 2);
    if (!paintsPixels(*painter) || isDashedCurve) { // in pieces, dashes would start over and over
        QCPGraph::drawLinePlot(painter, points);
        return;
    }
    constexpr int mostSmoothSteps = 600;
    const bool isSteps = lineStyle() == lsStepLeft;
    if (isSteps && points.size() >= mostSmoothSteps) {
        fillDenseSteps(*painter, points);
        return;
    }
    painter->setRenderHint(QPainter::Antialiasing);
    QPointF from(qQNaN(), qQNaN());
    for (qsizetype i = 0; i < points.size(); ++i) {
        const QPointF to = points[i];
        const bool endsPiece = i + 1 == points.size() || std::isnan(points[i + 1].y());
        if (std::isnan(from.y()) || std::isnan(to.y())) {
            from = to;
        } else if (isSteps || endsPiece || isFar(from, to) || isFar(from, points[i + 1])) {
            if (from.x() != to.x() && from.y() != to.y()) {
                painter->QPainter::drawLine(from, to);
            } else if (from != to) {
                fillSegment(*painter, from, to);
            }
            from = to;
        }
    }
}

void MarkerGraph::draw(QCPPainter* painter) {
    const QPainterPath::Element corner = shape.elementAt(1);
    const std::size_t key = qHashMulti(0, shape.elementCount(), corner.x, corner.y,
                                       pen().color().rgba(), brush().color().rgba());
    const QRectF bounds = shape.controlPointRect().adjusted(-2, -2, 2, 2);
    for (const QCPGraphData& point : *data()) {
        stamp(*painter, coordsToPixels(point.key, point.value), key, bounds, [this](QPainter& one) {
            one.setRenderHint(QPainter::Antialiasing);
            one.setPen(pen());
            one.setBrush(brush());
            one.drawPath(shape);
        });
    }
}

void PaintedBars::draw(QCPPainter* painter) {
    for (const QCPBarsData& bar : *data()) {
        paintBar(*painter, getBarRect(bar.key, bar.value), brush(), pen());
    }
}

void paintFlatBar(QPainter& painter, const QRectF& rect, const QBrush& brush, const QPen& /*pen*/) {
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillRect(rect, brush.color());
}

void ColouredTiles::draw(QCPPainter* painter) {
    painter->setRenderHint(QPainter::Antialiasing, false);
    // Hairlines are a whole number of device pixels wide, or they would come out uneven.
    const double pixel = paintsPixels(*painter) ? 1 / painter->deviceTransform().m11() : 1e-3;
    const auto evened = [pixel](double length) {
        return std::max(1.0, std::round(length / pixel)) * pixel;
    };
    for (auto [rect, colour] : inPixels) {
        if (isHairlines) {
            rect.setSize({evened(rect.width()), evened(rect.height())});
        }
        painter->fillRect(rect, colour);
    }
}

void FlatPolygon::draw(QCPPainter* painter) {
    painter->setRenderHint(QPainter::Antialiasing, false);
    painter->setPen(Qt::NoPen);
    painter->setBrush(brush());
    painter->drawPolygon(inPixels);
}

void paintHatchedBar(QPainter& painter, const QRectF& rect, const QBrush& brush, const QPen& pen) {
    constexpr double spacing = 7;
    constexpr double narrowest = 4; // below that, lines would only be noise
    painter.setPen(QPen(pen.color(), pen.widthF(), Qt::SolidLine, Qt::FlatCap));
    paintFlatBar(painter, rect, brush, pen);
    painter.setRenderHint(QPainter::Antialiasing);
    // The lines x + y = sum, so that those of neighbouring bars join.
    const int first = static_cast<int>(std::ceil((rect.left() + rect.top()) / spacing));
    for (int i = first; rect.width() >= narrowest && i * spacing < rect.right() + rect.bottom();
         ++i) {
        const double sum = i * spacing;
        const double left = std::max(rect.left(), sum - rect.bottom());
        const double right = std::min(rect.right(), sum - rect.top());
        painter.drawLine(QPointF(left, sum - left), QPointF(right, sum - right));
    }
}

void paintPatternedBar(QPainter& painter, const QRectF& rect, const QBrush& brush,
                       const QPen& pen) {
    const Qt::BrushStyle pattern = brush.style();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(pen.color(), pen.widthF(), Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.setBrush(pattern == Qt::SolidPattern ? brush : QBrush(Qt::white));
    painter.drawRect(rect);
    const std::vector<double> xs = evenlyInside(rect.left(), rect.right());
    const std::vector<double> ys = evenlyInside(rect.top(), rect.bottom());
    if (pattern == Qt::HorPattern || pattern == Qt::CrossPattern) {
        for (const double y : ys) {
            painter.drawLine(QLineF(rect.left(), y, rect.right(), y));
        }
    }
    if (pattern == Qt::VerPattern || pattern == Qt::CrossPattern) {
        for (const double x : xs) {
            painter.drawLine(QLineF(x, rect.top(), x, rect.bottom()));
        }
    }
    if (pattern == Qt::Dense6Pattern) {
        painter.fillPath(dotsAt(xs, ys), pen.color());
    }
}

void DirectColorMap::draw(QCPPainter* painter) {
    const int rows = static_cast<int>(raster.values.size()) / raster.columns;
    if (paintsPixels(*painter)) {
        const QRectF place(coordsToPixels(raster.x.low, raster.y.high),
                           coordsToPixels(raster.x.high, raster.y.low));
        painter->drawImage(place, imageOf(raster, rows, mGradient));
        return;
    }
    // QCustomPlot takes the centres of the outer tiles, so it needs two each way.
    const QSize size = QSize(raster.columns, rows).expandedTo({2, 2});
    const auto centres = [](Interval edges, int count) {
        return QCPRange(edges.low + edges.length() / count / 2,
                        edges.high - edges.length() / count / 2);
    };
    data()->setSize(size.width(), size.height());
    data()->setRange(centres(raster.x, size.width()), centres(raster.y, size.height()));
    for (int row = 0; row < size.height(); ++row) {
        for (int column = 0; column < size.width(); ++column) {
            const int index =
                std::min(row, rows - 1) * raster.columns + std::min(column, raster.columns - 1);
            data()->setCell(column, row, raster.values[index]);
        }
    }
    QCPColorMap::draw(painter);
}

} // namespace cutcell
