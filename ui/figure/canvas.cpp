#include "ui/figure/canvas.h"

#include "ui/figure/text.h"

#include <QCache>
#include <QFontMetricsF>

namespace cutcell {
namespace {

constexpr int smallestText = 11;
constexpr double baseline = 0.96; // below the top of a line, in sizes of its type

const QFont& fontOf(const TextStyle& style) {
    static std::map<std::pair<int, bool>, QFont> fonts; // matching a font anew is slow
    const std::pair key{style.size, style.isBold};
    const auto found = fonts.find(key);
    return found != fonts.end() ? found->second : fonts[key] = figureFont(style.size, style.isBold);
}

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
            widestNumber = std::max(widestNumber, textSize(number, ofNumbers).width());
        }
    }
    if (!y.name.isEmpty()) { // it keeps its place unless the numbers need that
        const QString name =
            offset == 0 ? y.name
                        : y.name + (offset > 0 ? " − " : " + ") + shortNumber(std::abs(offset), 15);
        const double right = std::max(rect.left() - std::max(widestNumber, 26.0) - 11, 18.0);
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
    return {area, engine.addAxisRect(area, theme, xTicks, yTicks), theme, lineScale};
}

QSizeF Canvas::textSize(const QString& text, const TextStyle& style) {
    // Most labels are the same from one picture to the next, and measuring is slow.
    static QCache<std::pair<QString, int>, double> widths(2000);
    const std::pair key(text, style.isBold ? -style.size : style.size);
    if (!widths.contains(key)) {
        widths.insert(key, new double(QFontMetricsF(fontOf(style)).horizontalAdvance(text)));
    }
    return {*widths[key], 1.2 * style.size};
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
        texts.emplace_back([=](QPainter& painter) {
            painter.setFont(fontOf(style));
            painter.setPen(style.colour);
            painter.drawText(QPointF(rect.left(), rect.top() + baseline * style.size), text);
        });
        drawing.labels.push_back({text, rect});
    }
    return rect;
}

QRectF Canvas::uprightText(QPointF anchor, Qt::Alignment alignment, const QString& text,
                           const TextStyle& style) const {
    const QRectF rect = alignedRect(anchor, alignment, textSize(text, style).transposed());
    texts.emplace_back([=](QPainter& painter) {
        painter.save();
        painter.translate(rect.left() + baseline * style.size, rect.bottom());
        painter.rotate(-90);
        painter.setFont(fontOf(style));
        painter.setPen(style.colour);
        painter.drawText(QPointF(), text);
        painter.restore();
    });
    drawing.labels.push_back({text, rect});
    return rect;
}

QRectF Canvas::paragraph(const QRectF& area, const QString& text, TextStyle style) const {
    const auto needed = [&] {
        return QFontMetricsF(fontOf(style)).boundingRect(area, Qt::TextWordWrap, text);
    };
    while (style.size > smallestText && needed().height() > area.height()) {
        --style.size;
    }
    texts.emplace_back([=](QPainter& painter) {
        painter.setFont(fontOf(style));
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
