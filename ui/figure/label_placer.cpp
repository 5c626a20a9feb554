#include "ui/figure/label_placer.h"

#include "ui/figure/theme.h"

namespace cutcell {
namespace {

constexpr double markerRoom = 17;
constexpr double costOfCoveringACurve = 60; // in pixels of distance from the anchor

QPointF nearestPoint(const QRectF& rect, QPointF point) {
    return {std::clamp(point.x(), rect.left(), rect.right()),
            std::clamp(point.y(), rect.top(), rect.bottom())};
}

} // namespace

LabelPlacer::LabelPlacer(const Canvas& canvas, const QRectF& area)
    : m_canvas(canvas), m_area(area) {
    for (const Drawing::Label& label : canvas.drawing.labels) {
        if (label.rect.intersects(area)) {
            keepClear(label.rect);
        }
    }
}

void LabelPlacer::avoid(const QPolygonF& curve, double width) {
    QRectF piece;
    for (qsizetype i = 1; i < curve.size(); ++i) {
        piece |= squareAt(curve[i - 1], width / 2) | squareAt(curve[i], width / 2);
        if (piece.width() > width + 12 || piece.height() > width + 12 || i + 1 == curve.size()) {
            m_curves.push_back(piece);
            piece = {};
        }
    }
}

std::optional<QRectF> LabelPlacer::bestPlace(QPointF anchor, QSizeF size) const {
    std::optional<QRectF> best;
    double leastCost = std::numeric_limits<double>::infinity();
    if (size.width() > m_area.width() - 4 || size.height() > m_area.height() - 2) {
        return best;
    }
    for (const int row : {0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5, -6, 6, -8, 8, -10, 10}) {
        for (const double gap :
             {12.0, -12.0, 34.0, -34.0, 70.0, -70.0, 130.0, -130.0, 240.0, -240.0}) {
            const double left = anchor.x() + gap - (gap < 0 ? size.width() : 0);
            const double top = anchor.y() + (row - 1) * size.height() / 2 + row;
            const QRectF rect(
                {std::clamp(left, m_area.left() + 2, m_area.right() - 2 - size.width()),
                 std::clamp(top, m_area.top() + 1, m_area.bottom() - 1 - size.height())},
                size);
            const auto meets = [&](const QRectF& other) { return other.intersects(rect); };
            double cost = QLineF(anchor, nearestPoint(rect, anchor)).length() + (gap < 0 ? 3 : 0) +
                          std::abs(row);
            if (cost >= leastCost || !isClear(rect)) {
                continue;
            }
            cost += std::ranges::any_of(m_curves, meets) ? costOfCoveringACurve : 0;
            if (cost < leastCost) {
                leastCost = cost;
                best = rect;
            }
        }
    }
    return best;
}

void LabelPlacer::avoid(const PlotArea& plot, const Curve& curve, double width) {
    for (std::size_t i = 1; i < curve.size(); ++i) {
        if (!std::isnan(curve[i - 1].u + curve[i].u)) {
            const QLineF segment(plot.clippedPixel(curve[i - 1].x, curve[i - 1].u),
                                 plot.clippedPixel(curve[i].x, curve[i].u));
            avoid(QPolygonF(
                      {segment.p1(), segment.pointAt(0.33), segment.pointAt(0.67), segment.p2()}),
                  width);
        }
    }
}

void LabelPlacer::placeWithin(const std::function<bool(QPointF)>& isInside, const QString& text,
                              const TextStyle& style) {
    constexpr int spacing = 5;
    const int columns = static_cast<int>(m_area.width()) / spacing;
    const int rows = static_cast<int>(m_area.height()) / spacing;
    const QSizeF size = Canvas::textSize(text, style);
    for (const double margin : {14.0, 6.0, -3.0}) {
        for (int place = 0; place < rows * columns;
             ++place) { // from the right, where fewer runs lie
            const auto [column, row] = std::div(place, rows);
            const QPointF centre = m_area.topRight() + spacing * QPointF(-column, row);
            const QRectF rect = alignedRect(centre, Qt::AlignCenter, size + QSizeF(8, 2 * margin));
            const std::array probes{centre, rect.topLeft(), rect.topRight(), rect.bottomLeft(),
                                    rect.bottomRight()};
            if (m_area.contains(rect) && std::ranges::all_of(probes, isInside) &&
                isClear(rect | alignedRect(centre, Qt::AlignCenter, size))) {
                keepClear(m_canvas.text(centre, Qt::AlignCenter, text, style));
                return;
            }
        }
    }
}

void LabelPlacer::place(QPointF anchor, const QStringList& wordings, const TextStyle& style,
                        const Run* run) {
    const double indent = 3 + (run != nullptr ? markerRoom : 0);
    for (const QString& wording : wordings) {
        const auto rect =
            bestPlace(anchor, Canvas::textSize(wording, style) + QSizeF(indent + 3, 1));
        if (!rect) {
            continue;
        }
        keepClear(*rect);
        if (QLineF leader(nearestPoint(*rect, anchor), anchor); leader.length() > 28) {
            leader.setLength(leader.length() - 9);
            m_canvas.line(leader.p1(), leader.p2(), style.colour, 0.8);
        }
        if (std::ranges::any_of(m_curves,
                                [&](const QRectF& curve) { return curve.intersects(*rect); })) {
            m_canvas.box(*rect, m_canvas.theme.paper);
        }
        const double middle = rect->center().y();
        if (run != nullptr) {
            drawRunMarker(m_canvas.painter, m_canvas.theme, *run,
                          {rect->left() + markerRoom / 2 + 1, middle}, 5.5);
        }
        m_canvas.text({rect->left() + indent, middle}, Qt::AlignLeft, wording, style);
        return;
    }
}

} // namespace cutcell
