#include "ui/figure/plot/canvas.h"

#include "ui/text/text.h"

#include <QFontMetricsF>
#include <QRegularExpression>

namespace cutcell {
namespace {

constexpr int smallestText = 11;
constexpr double baseline = 0.96; // below the top of a line, in sizes of its type

std::optional<Ticks> ticksOf(const AxisStyle& style, Interval axis, Spacing spacing, double most,
                             double offset) {
    if (style.kind == AxisStyle::Kind::Hidden) {
        return std::nullopt;
    }
    if (style.ticks) {
        return style.ticks;
    }
    Ticks ticks = spacing == Spacing::Logarithmic ? logarithmicTicks(axis, most)
                                                  : linearTicks(axis, most, offset);
    if (style.kind == AxisStyle::Kind::Unnumbered) {
        std::ranges::fill(ticks, QString());
    }
    return ticks;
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

Plot Canvas::addPlot(const PlotArea& area, const AxisStyle& x, const AxisStyle& y) const {
    const QRectF& rect = area.rect;
    const bool hasLongNumbers = std::abs(area.x.length()) < 0.01 || area.x.high > 1e4;
    const double offset = area.ySpacing == Spacing::Linear ? offsetOf(area.y) : 0;
    const auto xTicks =
        ticksOf(x, area.x, area.xSpacing, rect.width() / (hasLongNumbers ? 100 : 52), 0);
    const auto yTicks =
        ticksOf(y, area.y, area.ySpacing,
                std::max(rect.height() / 36, std::min(rect.height() / 22, 4.0)), offset);
    drawing.plots.push_back(area);

    const TextStyle ofNumbers{theme.faintInk, 14};
    double widestNumber = 0;
    if (yTicks && y.kind == AxisStyle::Kind::Numbered) {
        drawing.yTicks.push_back(yTicks->values());
        for (const QString& number : *yTicks) {
            widestNumber = std::max(widestNumber, lettering.widthOf(number, ofNumbers));
        }
    }
    if (!y.name.isEmpty()) { // it keeps its place unless the numbers need that
        const QString name =
            offset == 0 ? y.name
                        : y.name + (offset > 0 ? " − " : " + ") + shortNumber(std::abs(offset), 15);
        const double right = std::max(rect.left() - std::max(widestNumber, 26.0) - 11,
                                      name.size() <= 2 ? 13.0 : 18.0);
        if (name.size() <= 2) {
            text({right, rect.center().y()}, Qt::AlignRight, name, {theme.ink});
        } else {
            uprightText({right, rect.center().y()}, Qt::AlignRight, name, {theme.ink, 14});
        }
    }
    if (x.name.size() == 1) { // a symbol stands at the end of its axis, and takes no height
        text({rect.right() + 16, rect.bottom() + 5}, Qt::AlignLeft | Qt::AlignTop, x.name,
             {theme.ink});
    } else {
        text({rect.center().x(), rect.bottom() + 22}, Qt::AlignTop, x.name, {theme.ink, 14});
    }
    return {area, engine.addAxisRect(area, theme, xTicks, yTicks), theme, figure.lineScale};
}

QRectF Canvas::text(QPointF anchor, Qt::Alignment alignment, QString text, TextStyle style,
                    double room) const {
    style = lettering.styleOf(style);
    const int smallest = lettering.mayShrink ? std::max(smallestText, style.size - 3) : style.size;
    while (style.size > smallest && lettering.widthOf(text, style) > room) {
        --style.size;
    }
    const QFont& font = lettering.fontOf(style);
    if (lettering.widthOf(text, style) > room) {
        drawing.textsCutShort << text;
        text = QFontMetricsF(font).elidedText(text, Qt::ElideRight, room);
    }
    const QRectF rect = alignedRect(anchor, alignment, lettering.sizeOf(text, style));
    if (!text.isEmpty()) {
        texts.emplace_back([=, &font](QPainter& painter) {
            painter.setFont(font);
            painter.setPen(style.colour);
            painter.drawText(QPointF(rect.left(), rect.top() + baseline * style.size), text);
        });
        drawing.labels.push_back({text, rect});
    }
    return rect;
}

QRectF Canvas::remark(QPointF anchor, Qt::Alignment alignment, QString text, const TextStyle& style,
                      double room) const {
    constexpr double shortestStump = 40;
    static const QRegularExpression endOfClause("; |, not ");
    while (lettering.widthOf(text, style) > lettering.mostExcess * room &&
           text.contains(endOfClause)) {
        text.truncate(text.lastIndexOf(endOfClause));
    }
    const double needed = lettering.widthOf(text, style);
    if (room < (lettering.mayShrink ? std::min(needed, shortestStump) : needed)) {
        return {anchor, QSizeF(0, 0)};
    }
    return this->text(anchor, alignment, text, style, room);
}

QRectF Canvas::uprightText(QPointF anchor, Qt::Alignment alignment, const QString& text,
                           const TextStyle& style) const {
    const QRectF rect = alignedRect(anchor, alignment, lettering.sizeOf(text, style).transposed());
    texts.emplace_back([=, &font = lettering.fontOf(style)](QPainter& painter) {
        painter.save();
        painter.translate(rect.left() + baseline * font.pixelSize(), rect.bottom());
        painter.rotate(-90);
        painter.setFont(font);
        painter.setPen(style.colour);
        painter.drawText(QPointF(), text);
        painter.restore();
    });
    drawing.labels.push_back({text, rect});
    return rect;
}

QRectF Canvas::paragraph(const QRectF& area, const QString& text, TextStyle style) const {
    const auto needed = [&] {
        return QFontMetricsF(lettering.fontOf(style)).boundingRect(area, Qt::TextWordWrap, text);
    };
    while (lettering.mayShrink && style.size > smallestText && needed().height() > area.height()) {
        --style.size;
    }
    if (needed().height() > area.height() + 2) {
        drawing.textsCutShort << text;
    }
    texts.emplace_back([=, &font = lettering.fontOf(style)](QPainter& painter) {
        painter.setFont(font);
        painter.setPen(style.colour);
        painter.drawText(area, Qt::TextWordWrap, text);
    });
    drawing.labels.push_back({text, needed() & area});
    return drawing.labels.back().rect;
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
