#include "ui/plots/canvas.h"

#include "ui/text/text.h"

#include <QFontMetricsF>

namespace cutcell {
namespace {

constexpr int smallestText = 11;

const QFont& fontOf(const TextStyle& style) {
    static std::map<std::pair<int, bool>, QFont> fonts; // matching a font anew is slow
    const std::pair key{style.size, style.isBold};
    const auto found = fonts.find(key);
    return found != fonts.end() ? found->second : fonts[key] = labFont(style.size, style.isBold);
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
    int digits = 4;
    while (digits > 1 &&
           textSize(shortNumber(value, digits), style).width() > bySmallerType * room) {
        --digits;
    }
    return shortNumber(value, digits);
}

QRectF Canvas::text(QPointF anchor, Qt::Alignment alignment, QString text, TextStyle style,
                    double room) const {
    QSizeF size = textSize(text, style);
    if (size.width() > room) {
        const int smallest = std::min(style.size, std::max(smallestText, style.size - 3));
        style.size = std::max(smallest, static_cast<int>(style.size * room / size.width()));
        text = QFontMetricsF(fontOf(style)).elidedText(text, Qt::ElideRight, room);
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
