#include "ui/figure/plot/canvas.h"

#include "ui/figure/plot/stamps.h"
#include <ranges>

namespace cutcell {
namespace {

constexpr double baseline = 0.96; // below the top of a line, in sizes of its type
constexpr double leading = 1.08;  // of a paragraph, in heights of a line

} // namespace

QRectF alignedRect(QPointF anchor, Qt::Alignment alignment, QSizeF size) {
    const auto share = [&](Qt::AlignmentFlag start, Qt::AlignmentFlag end) {
        return 0.5 - (alignment.testFlag(start) ? 0.5 : 0) + (alignment.testFlag(end) ? 0.5 : 0);
    };
    return {anchor - QPointF(size.width() * share(Qt::AlignLeft, Qt::AlignRight),
                             size.height() * share(Qt::AlignTop, Qt::AlignBottom)),
            size};
}

void spreadOut(std::vector<Interval>& stretches, Interval room) {
    for (Interval& one : stretches) {
        const double shift = std::max(0.0, room.low - one.low);
        one = {one.low + shift, one.high + shift};
        room.low = one.high;
    }
    for (auto& one : std::views::reverse(stretches)) {
        const double shift = std::max(0.0, one.high - room.high);
        one = {one.low - shift, one.high - shift};
        room.high = one.low;
    }
}

QRectF Canvas::text(QPointF anchor, Qt::Alignment alignment, const QString& text,
                    const TextStyle& style, double room) const {
    const QString shown = lettering.elided(text, style, room);
    if (shown != text) {
        drawing.textsCutShort << text;
    }
    const auto line = lettering.typeset(shown, style);
    const QRectF rect = alignedRect(anchor, alignment, {line->width, lettering.lineHeight(style)});
    if (!shown.isEmpty()) {
        const QPointF origin(rect.left(), rect.top() + baseline * lettering.sizeOf(style));
        const int size = lettering.sizeOf(style);
        const std::size_t key = qHashMulti(0, shown, size, style.isBold, style.colour.rgba());
        const QRectF ink = QRectF(0, -line->ascent, line->width, line->ascent + line->descent)
                               .adjusted(-3, -0.4 * size, 3, 0.2 * size);
        texts.emplace_back([=](QPainter& painter) {
            stamp(painter, origin, key, ink,
                  [&](QPainter& one) { line->paint(one, {}, style.colour); });
        });
        drawing.labels.push_back({shown, rect, size});
    }
    return rect;
}

QRectF Canvas::paragraph(const QRectF& area, const QString& text, const TextStyle& style) const {
    const double height = leading * lettering.lineHeight(style);
    QStringList lines = lettering.linesOf(text, style, area.width());
    // What finds no line of its own is cut short with the last.
    while (lines.size() > 1 && static_cast<double>(lines.size()) * height > area.height() + 3) {
        const QString last = lines.takeLast();
        lines.back() += ' ' + last;
    }
    QRectF taken(area.topLeft(), QSizeF(area.width(), 0));
    for (const QString& line : lines) {
        this->text(taken.bottomLeft(), Qt::AlignLeft | Qt::AlignTop, line, style, area.width());
        taken.setHeight(taken.height() + height);
    }
    return taken;
}

double Canvas::heightOfParagraph(const QString& text, const TextStyle& style, double width) const {
    return leading * lettering.lineHeight(style) *
           static_cast<double>(lettering.linesOf(text, style, width).size());
}

void Canvas::box(const QRectF& rect, const QColor& fill, const QColor& outline) const {
    QPainter& painter = engine.painter();
    painter.setPen(outline.isValid() ? QPen(outline, 1.5) : QPen(Qt::NoPen));
    painter.setBrush(fill);
    painter.drawRoundedRect(rect, 3, 3);
}

void Canvas::fill(const QRectF& rect, const QColor& colour) const {
    QPainter& painter = engine.painter();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillRect(rect, colour);
    painter.setRenderHint(QPainter::Antialiasing);
}

} // namespace cutcell
