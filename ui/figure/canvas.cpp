#include "ui/figure/canvas.h"

#include "ui/figure/text.h"

#include <QFontMetricsF>

namespace cutcell {
namespace {

constexpr int smallestText = 11;

const QFont& fontOf(const TextStyle& style) {
    static std::map<std::pair<int, bool>, QFont> fonts; // matching a font anew is slow
    const std::pair key{style.size, style.isBold};
    const auto found = fonts.find(key);
    return found != fonts.end() ? found->second : fonts[key] = figureFont(style.size, style.isBold);
}

} // namespace

QRectF alignedRect(QPointF anchor, Qt::Alignment alignment, QSizeF size) {
    const auto share = [&](Qt::AlignmentFlag start, Qt::AlignmentFlag end) {
        return 0.5 - (alignment.testFlag(start) ? 0.5 : 0) + (alignment.testFlag(end) ? 0.5 : 0);
    };
    return {anchor - QPointF(size.width() * share(Qt::AlignLeft, Qt::AlignRight),
                             size.height() * share(Qt::AlignTop, Qt::AlignBottom)),
            size};
}

QSizeF Canvas::textSize(const QString& text, const TextStyle& style) {
    return {QFontMetricsF(fontOf(style)).horizontalAdvance(text), 1.2 * style.size};
}

QString Canvas::fittedNumber(double value, const TextStyle& style, double room) {
    constexpr double bySmallerType = 1.12;
    for (int digits = 4; digits >= 1; --digits) {
        if (textSize(shortNumber(value, digits), style).width() <= bySmallerType * room) {
            return shortNumber(value, digits);
        }
    }
    // 1e−4 is shorter than 0.0001.
    return std::abs(value) < 1e-3 && value != 0
               ? QString::number(value, 'e', 0).replace("e-0", "e-").replace('-', "−")
               : shortNumber(value, 1);
}

QRectF Canvas::text(QPointF anchor, Qt::Alignment alignment, QString text, TextStyle style,
                    double room) const {
    QSizeF size = textSize(text, style);
    if (size.width() > room) {
        const int smallest = std::min(style.size, std::max(smallestText, style.size - 3));
        while (style.size > smallest && textSize(text, style).width() > room) {
            --style.size;
        }
        if (textSize(text, style).width() > room) {
            text = QFontMetricsF(fontOf(style)).elidedText(text, Qt::ElideRight, room);
        }
        size = textSize(text, style);
    }
    const QRectF rect = alignedRect(anchor, alignment, size);
    if (!text.isEmpty()) {
        painter.setFont(fontOf(style));
        painter.setPen(style.colour);
        painter.drawText(QPointF(rect.left(), rect.top() + 0.96 * style.size), text);
        drawing.labels.push_back({text, rect});
    }
    return rect;
}

QRectF Canvas::paragraph(const QRectF& area, const QString& text, TextStyle style) const {
    const auto needed = [&] {
        return QFontMetricsF(fontOf(style)).boundingRect(area, Qt::TextWordWrap, text);
    };
    while (style.size > smallestText && needed().height() > area.height()) {
        --style.size;
    }
    painter.setFont(fontOf(style));
    painter.setPen(style.colour);
    painter.drawText(area, Qt::TextWordWrap, text);
    drawing.labels.push_back({text, needed() & area});
    return drawing.labels.back().rect;
}

void Canvas::line(QPointF from, QPointF to, const QColor& colour, double width,
                  Qt::PenStyle style) const {
    painter.setPen(QPen(colour, width, style, Qt::FlatCap));
    painter.drawLine(from, to);
}

void Canvas::arrow(QPointF from, QPointF to, const QColor& colour, double width) const {
    const QPointF along = (to - from) / QLineF(from, to).length();
    const QPointF across(-along.y(), along.x());
    const double head = 6 + 2 * width;
    const QPointF neck = to - head * along;
    line(from, neck + along, colour, width);
    polygon(QPolygonF({to, neck + 0.5 * head * across, neck - 0.5 * head * across}), colour);
}

void Canvas::polygon(const QPolygonF& corners, const QColor& fill) const {
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawPolygon(corners);
}

void Canvas::box(const QRectF& rect, const QColor& fill, const QColor& outline) const {
    painter.setPen(outline.isValid() ? QPen(outline, 1.5) : QPen(Qt::NoPen));
    painter.setBrush(fill);
    painter.drawRoundedRect(rect, 3, 3);
}

void Canvas::fill(const QRectF& rect, const QColor& colour) const {
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillRect(rect, colour);
    painter.setRenderHint(QPainter::Antialiasing);
}

} // namespace cutcell
