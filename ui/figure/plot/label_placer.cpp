#include "ui/figure/plot/label_placer.h"

namespace cutcell {
namespace {

constexpr double markerRoom = 20;

QSizeF sizeOfLabel(const Lettering& lettering, const QString& wording, const TextStyle& style,
                   const NamedRuns& runs) {
    return lettering.sizeOf(wording, style) +
           QSizeF(6 + markerRoom * static_cast<double>(runs.size()), 1);
}

QPointF nearestPoint(const QRectF& rect, QPointF point) {
    return {std::clamp(point.x(), rect.left(), rect.right()),
            std::clamp(point.y(), rect.top(), rect.bottom())};
}

/// Points a few pixels apart on the line from a label to its anchor. None if the label is near.
std::vector<QPointF> leaderPoints(const QLineF& leader) {
    constexpr double longestWithoutLeader = 56;
    constexpr double gapAtAnchor = 9;
    constexpr double spacing = 5;
    std::vector<QPointF> points;
    const double length = leader.length();
    for (int i = 0; length > longestWithoutLeader && i * spacing < length - gapAtAnchor; ++i) {
        points.push_back(leader.pointAt(i * spacing / length));
    }
    return points;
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

void LabelPlacer::keepClear(const PlotArea& plot, const Curve& curve) {
    constexpr double halfWidth = 1.5;
    constexpr double pieceSize = 10; // short segments are joined, and long slanted ones divided
    QRectF piece;
    for (std::size_t i = 1; i < curve.size(); ++i) {
        if (std::isnan(curve[i - 1].u + curve[i].u)) {
            continue;
        }
        const QLineF segment(plot.clippedPixel(curve[i - 1].x, curve[i - 1].u),
                             plot.clippedPixel(curve[i].x, curve[i].u));
        const int parts =
            1 +
            static_cast<int>(std::min(std::abs(segment.dx()), std::abs(segment.dy())) / pieceSize);
        for (int part = 0; part < parts; ++part) {
            const QRectF next = squareAt(segment.pointAt(1.0 * part / parts), halfWidth) |
                                squareAt(segment.pointAt((part + 1.0) / parts), halfWidth);
            if (!piece.isNull() && (piece | next).width() > pieceSize) {
                keepClear(piece);
                piece = {};
            }
            piece |= next;
        }
    }
    keepClear(piece);
}

bool LabelPlacer::hasRoomFor(const QRectF& rect) const {
    return m_canvas.figure.shows(FigurePart::Labels) && m_area.contains(rect) &&
           std::ranges::none_of(m_taken, [&](const QRectF& taken) {
               return taken.left() < rect.right() && rect.left() < taken.right() &&
                      taken.top() < rect.bottom() && rect.top() < taken.bottom();
           });
}

bool LabelPlacer::crossesLabel(const QLineF& leader) const {
    return std::ranges::any_of(leaderPoints(leader), [&](QPointF point) {
        return std::ranges::any_of(m_canvas.drawing.labels, [&](const Drawing::Label& label) {
            return label.rect.adjusted(-2, -2, 2, 2).contains(point);
        });
    });
}

std::optional<QRectF> LabelPlacer::bestPlace(QPointF anchor, QSizeF size) const {
    std::optional<QRectF> best;
    double leastCost = std::numeric_limits<double>::infinity();
    if (size.width() > m_area.width() - 4 || size.height() > m_area.height() - 2) {
        return best;
    }
    for (const int row : {0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5, -6, 6, -8, 8, -10, 10}) {
        for (const double gap :
             {12.0, -12.0, 22.0, -22.0, 40.0, -40.0, 70.0, -70.0, 100.0, -100.0}) {
            const double left = anchor.x() + gap - (gap < 0 ? size.width() : 0);
            const double top = anchor.y() + (row - 1) * size.height() / 2 + row;
            const QRectF rect(
                {std::clamp(left, m_area.left() + 2, m_area.right() - 2 - size.width()),
                 std::clamp(top, m_area.top() + 1, m_area.bottom() - 1 - size.height())},
                size);
            const QLineF leader(nearestPoint(rect, anchor), anchor);
            const double cost = leader.length() + (gap < 0 ? 3 : 0) + 2 * std::abs(row);
            if (cost < leastCost && hasRoomFor(rect) && !crossesLabel(leader)) {
                leastCost = cost;
                best = rect;
            }
        }
    }
    return best;
}

void LabelPlacer::placeWithin(const std::function<bool(QPointF)>& isInside, const QString& text,
                              const TextStyle& style) {
    constexpr int spacing = 8;
    const int columns = static_cast<int>(m_area.width()) / spacing;
    const int rows = static_cast<int>(m_area.height()) / spacing;
    const QSizeF size = m_canvas.lettering.sizeOf(text, style);
    for (const double margin : {14.0, 5.0, -2.0}) {
        for (int place = 0; place < rows * columns;
             ++place) { // from the right, where fewer runs lie
            const auto [column, row] = std::div(place, rows);
            const QPointF centre = m_area.topRight() + spacing * QPointF(-column, row);
            const QRectF rect = alignedRect(centre, Qt::AlignCenter, size + QSizeF(10, 2 * margin));
            const std::array probes{rect.topLeft(), rect.bottomRight(), rect.topRight(),
                                    rect.bottomLeft(), centre};
            if (hasRoomFor(rect | alignedRect(centre, Qt::AlignCenter, size)) &&
                std::ranges::all_of(probes, isInside)) {
                keepClear(m_canvas.text(centre, Qt::AlignCenter, text, style));
                return;
            }
        }
    }
}

bool LabelPlacer::placeNear(QPointF anchor, const QStringList& wordings, const TextStyle& style,
                            const NamedRuns& runs) {
    return std::ranges::any_of(wordings, [&](const QString& wording) {
        const auto rect = bestPlace(anchor, sizeOfLabel(m_canvas.lettering, wording, style, runs));
        const bool isNear = rect && leaderPoints({nearestPoint(*rect, anchor), anchor}).empty();
        if (isNear) {
            write(*rect, wording, style, runs);
        }
        return isNear;
    });
}

bool LabelPlacer::place(QPointF anchor, const QStringList& wordings, const TextStyle& style,
                        const NamedRuns& runs) {
    for (const QString& wording : wordings) {
        if (const auto rect =
                bestPlace(anchor, sizeOfLabel(m_canvas.lettering, wording, style, runs))) {
            const auto leader = leaderPoints({nearestPoint(*rect, anchor), anchor});
            if (!leader.empty()) {
                m_canvas.sheet.segment(leader.front(), leader.back(), QPen(style.colour, 0.7));
            }
            for (const QPointF point : leader) {
                keepClear(squareAt(point, 1));
            }
            write(*rect, wording, style, runs);
            return true;
        }
    }
    return false;
}

bool LabelPlacer::placeAtRight(const QStringList& wordings, const TextStyle& style,
                               const NamedRuns& runs) {
    for (const QString& wording : wordings) {
        QRectF rect =
            alignedRect({m_area.right() - 1, m_area.center().y()}, Qt::AlignRight,
                        sizeOfLabel(m_canvas.lettering, wording, style, runs) + QSizeF(8, 0));
        for (; rect.left() > m_area.left(); rect.translate(-8, 0)) {
            if (hasRoomFor(rect)) {
                write(rect.adjusted(8, 0, 0, 0), wording, style, runs);
                return true;
            }
        }
    }
    return false;
}

/// The markers stand last and on tiles, where they cannot pass for points of the data.
void LabelPlacer::write(const QRectF& rect, const QString& wording, const TextStyle& style,
                        const NamedRuns& runs) {
    keepClear(rect);
    const double middle = rect.center().y();
    double x = rect.right() - markerRoom * (static_cast<double>(runs.size()) - 0.5);
    for (const Run& run : runs) {
        const QRectF tile = squareAt({x, middle}, 8.5);
        m_canvas.sheet.inFront().polygon(QPolygonF(tile), m_canvas.theme.paper,
                                         QPen(m_canvas.theme.rule, 1));
        m_canvas.sheet.marker(tile.center(), run, 5.5);
        m_canvas.drawing.labels.push_back({{}, tile});
        x += markerRoom;
    }
    m_canvas.text({rect.left() + 3, middle}, Qt::AlignLeft, wording, style);
}

} // namespace cutcell
