#include "ui/figure/typeset/math_box.h"

#include <QTransform>

#include <numbers>

namespace cutcell {
namespace {

/// From the top of an opening bracket down to where it runs straight: a quarter of an ellipse,
/// without its flat end.
QPolygonF hookOf(double width, double height, double from = 0) {
    constexpr int points = 8;
    QPolygonF hook;
    for (int i = 0; i <= points; ++i) {
        const double angle = std::lerp(from, 1.0, 1.0 * i / points) * std::numbers::pi / 2;
        hook << QPointF(width * (1 - std::sin(angle)), height * (1 - std::cos(angle)));
    }
    return hook.translated(0, -hook.front().y());
}

/// An upper half, and its mirror image down to `height`.
QPolygonF withLowerHalf(QPolygonF half, double height) {
    for (qsizetype i = half.size() - 1; i >= 0; --i) {
        half << QPointF(half[i].x(), height - half[i].y());
    }
    return half;
}

/// It points to x = 0, and runs from y = 0 down.
QPolygonF braceOf(double length, double depth) {
    const double radius = std::min(depth, length / 4);
    const QPolygonF half = hookOf(depth / 2, radius).translated(depth / 2, 0);
    QPolygonF tip = QTransform::fromScale(-1, -1)
                        .map(hookOf(depth / 2, radius))
                        .translated(depth / 2, length / 2);
    std::ranges::reverse(tip);
    return withLowerHalf(half + tip, length);
}

/// The lines of an opening bracket, in em; none if it has to be stretched from its glyph.
std::vector<QPolygonF> linesOfBracket(QChar opening, double height) {
    const auto upright = [height](double x) {
        return QPolygonF(QList<QPointF>{{x, 0}, {x, height}});
    };
    const QPolygonF square({{0.3, 0}, {0, 0}, {0, height}, {0.3, height}});
    switch (opening.unicode()) {
    case u'(':
        return {withLowerHalf(hookOf(0.62, std::min(0.65 * height, 1.7), 0.25), height)};
    case u'[':
        return {square};
    case u'⟦':
        return {square, upright(0.14)};
    case u'⌊':
        return {square.mid(1)};
    case u'⌈':
        return {square.mid(0, 3)};
    case u'{':
        return {braceOf(height, 0.42)};
    case u'⟨':
        return {QPolygonF({{0.34, 0}, {0, height / 2}, {0.34, height}})};
    case u'|':
        return {upright(0)};
    case u'‖':
        return {upright(0), upright(0.18)};
    default:
        return {};
    }
}

/// In em. It runs from x = 0 to `width`, and rises from y = 0.
QPolygonF lineOfMark(WideMark mark, double width) {
    switch (mark) {
    case WideMark::Hat:
        return QPolygonF({{0, 0}, {width / 2, -0.16}, {width, 0}});
    case WideMark::Tilde: {
        QPolygonF wave;
        for (int i = 0; i <= 16; ++i) {
            wave << QPointF(width * i / 16,
                            -0.06 * (1 + std::sin(std::numbers::pi * (i / 6.4 - 0.25))));
        }
        return wave;
    }
    case WideMark::Brace:
        return QTransform(0, 1, 1, 0, 0, -0.3).map(braceOf(width, 0.3));
    case WideMark::RightArrow:
        return QPolygonF(
            {{0, -0.1}, {width, -0.1}, {width - 0.18, -0.22}, {width, -0.1}, {width - 0.18, 0.02}});
    case WideMark::LeftArrow:
        return QPolygonF({{width, -0.1}, {0, -0.1}, {0.18, -0.22}, {0, -0.1}, {0.18, 0.02}});
    default:
        return QPolygonF(QList<QPointF>{{0, 0}, {width, 0}});
    }
}

} // namespace

/// A glyph that is stretched far has thick ends, so a high bracket is drawn in lines.
MathBox bracketOfHeight(const QString& bracket, double height, double size) {
    constexpr double mostStretch = 1.7;
    const QString openings = "([⟦⌊⌈{⟨";
    const qsizetype closing = bracket.isEmpty() ? -1 : QString(")]⟧⌋⌉}⟩").indexOf(bracket);
    const MathBox plain = MathBox::ofText(bracket, MathBox::Face::Upright, size);
    const double stretch =
        std::max(1.0, height / std::max(plain.ascent + plain.descent, 0.5 * size));
    const auto lines =
        bracket.isEmpty()
            ? std::vector<QPolygonF>()
            : linesOfBracket(closing >= 0 ? openings[closing] : bracket.front(), height / size);
    if (stretch <= mostStretch || lines.empty()) {
        return centredOnAxis(MathBox::ofText(bracket, MathBox::Face::Upright, size, stretch), size);
    }
    constexpr double rim = 0.12;
    MathBox box{.ascent = height / 2 + mathAxis * size, .descent = height / 2 - mathAxis * size};
    for (const QPolygonF& line : lines) {
        box.width = std::max(box.width, (line.boundingRect().right() + 2 * rim) * size);
    }
    const QTransform place(closing >= 0 ? -size : size, 0, 0, size,
                           closing >= 0 ? box.width - rim * size : rim * size, -box.ascent);
    for (const QPolygonF& line : lines) {
        box.addRule(place.map(line), size);
    }
    return box;
}

MathBox inBrackets(const QString& open, const MathBox& inner, const QString& close, double size) {
    const double height =
        2 * std::max(inner.ascent - mathAxis * size, inner.descent + mathAxis * size);
    MathBox box = open.isEmpty() ? MathBox() : bracketOfHeight(open, height, size);
    box.append(inner);
    box.append(close.isEmpty() ? MathBox() : bracketOfHeight(close, height, size));
    return box;
}

MathBox withWideMark(const MathBox& base, WideMark mark, MarkSide side, double size) {
    const bool isOver = side == MarkSide::Over;
    const double inset = std::min(0.05, base.width / size / 4);
    const double slant = isOver && mark != WideMark::Brace ? 0.04 : 0;
    const double distance = (isOver ? base.ascent : base.descent) + 0.13 * size;
    const QPolygonF line = lineOfMark(mark, std::max(0.0, base.width / size - 2 * inset));
    MathBox box = base;
    box.addRule(QTransform(size, 0, 0, isOver ? size : -size, (inset + slant) * size,
                           isOver ? -distance : distance)
                    .map(line),
                size);
    (isOver ? box.ascent : box.descent) = distance + (0.04 - line.boundingRect().top()) * size;
    return box;
}

} // namespace cutcell
