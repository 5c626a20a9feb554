#include "ui/figure/typeset/math_box.h"

#include "ui/figure/style/typefaces.h"

#include <QFontMetricsF>

// Lengths are in em, the size of the type. They are close to those of TeX's Computer Modern.

namespace cutcell {
namespace {

constexpr int measuredSize = 100; // a font's size is whole pixels, so glyphs are scaled from this
constexpr double axisHeight = 0.26;
constexpr double ruleWidth = 0.055;

QFont fontOfFace(MathBox::Face face) {
    QFont font = figureFont(measuredSize);
    if (face != MathBox::Face::Text) {
        font.setFamilies(mathFamilies());
        font.setItalic(face == MathBox::Face::Italic || face == MathBox::Face::BoldItalic);
        font.setBold(face == MathBox::Face::Bold || face == MathBox::Face::BoldItalic);
    }
    return font;
}

} // namespace

MathBox MathBox::ofText(const QString& text, Face face, double size, double stretch) {
    constexpr double textToMath = 0.87; // the sans of the notes has higher small letters
    const QFont font = fontOfFace(face);
    const QFontMetricsF metrics(font);
    const double factor = size / measuredSize * (face == Face::Text ? textToMath : 1);
    const QRectF ink = metrics.tightBoundingRect(text);
    const double lead = std::max(0.0, -ink.left() * 0.6); // an italic f hangs over on both sides
    return {.width = (lead + std::max(metrics.horizontalAdvance(text), ink.right())) * factor,
            .ascent = -ink.top() * factor * stretch,
            .descent = ink.bottom() * factor * stretch,
            .glyphs = {{text, font, {lead * factor, 0}, {factor, factor * stretch}}}};
}

void MathBox::add(const MathBox& other, QPointF at) {
    for (Glyphs moved : other.glyphs) {
        moved.origin += at;
        glyphs.push_back(moved);
    }
    for (const Stroke& stroke : other.strokes) {
        strokes.push_back({stroke.points.translated(at), stroke.width});
    }
    width = std::max(width, at.x() + other.width);
    ascent = std::max(ascent, other.ascent - at.y());
    descent = std::max(descent, other.descent + at.y());
}

void MathBox::paint(QPainter& painter, QPointF origin, const QColor& colour) const {
    painter.save();
    painter.translate(origin);
    for (const Stroke& stroke : strokes) {
        painter.setPen(QPen(colour, stroke.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
        painter.drawPolyline(stroke.points);
    }
    painter.setPen(colour);
    const QTransform base = painter.transform();
    for (const Glyphs& run : glyphs) {
        painter.setTransform(QTransform(base)
                                 .translate(run.origin.x(), run.origin.y())
                                 .scale(run.scale.width(), run.scale.height()));
        painter.setFont(run.font);
        painter.drawText(QPointF(), run.text);
    }
    painter.restore();
}

MathBox withScripts(const MathBox& base, const MathBox& below, const MathBox& above, double size) {
    const double up =
        std::max({0.38 * size, base.ascent - 0.3 * size, above.descent + 0.12 * size});
    double down = std::max({0.17 * size, base.descent - 0.1 * size, below.ascent - 0.4 * size});
    if (above.width > 0) {
        down = std::max(down, below.ascent + above.descent + 0.14 * size - up);
    }
    MathBox box = base;
    if (below.width > 0) {
        box.add(below, {base.width, down});
    }
    if (above.width > 0) {
        box.add(above, {base.width + 0.03 * size, -up});
    }
    box.width += 0.04 * size;
    return box;
}

MathBox withLimits(const MathBox& base, const MathBox& below, const MathBox& above, double size) {
    const double width = std::max({base.width, below.width, above.width});
    const double gap = 0.14 * size;
    MathBox box;
    box.add(base, {(width - base.width) / 2, 0});
    box.add(below, {(width - below.width) / 2, base.descent + gap + below.ascent});
    box.add(above, {(width - above.width) / 2, -base.ascent - gap - above.descent});
    return box;
}

MathBox fractionOf(const MathBox& numerator, const MathBox& denominator, double size) {
    const double side = 0.1 * size;
    const double width = std::max(numerator.width, denominator.width) + 4 * side;
    const double axis = -axisHeight * size;
    const double gap = 0.14 * size;
    MathBox box{.width = width,
                .strokes = {{QPolygonF(QList<QPointF>{{side, axis}, {width - side, axis}}),
                             ruleWidth * size}}};
    box.add(numerator,
            {(width - numerator.width) / 2, axis - gap - std::max(numerator.descent, 0.08 * size)});
    box.add(denominator, {(width - denominator.width) / 2,
                          axis + gap + std::max(denominator.ascent, 0.45 * size)});
    return box;
}

MathBox rootOf(const MathBox& radicand, const MathBox& index, double size) {
    const double top = -std::max(radicand.ascent, 0.55 * size) - 0.15 * size;
    const double bottom = radicand.descent + 0.05 * size;
    const double knee = bottom - 0.42 * size;
    const double left = std::max(0.0, index.width - 0.3 * size);
    const double start = left + 0.62 * size;
    MathBox box{.ascent = -top + ruleWidth * size, .descent = bottom};
    box.add(index, {0, knee - 0.15 * size});
    box.add(radicand, {start, 0});
    box.width += 0.08 * size;
    box.strokes.push_back({QPolygonF(QList<QPointF>{{left + 0.04 * size, knee + 0.08 * size},
                                                    {left + 0.16 * size, knee},
                                                    {left + 0.32 * size, bottom},
                                                    {start - 0.06 * size, top},
                                                    {box.width, top}}),
                           ruleWidth * size});
    return box;
}

MathBox withAccent(const MathBox& base, const QString& accent, double size) {
    MathBox box = base;
    const double height = base.ascent + 0.12 * size;
    if (accent.isEmpty()) {
        box.strokes.push_back(
            {QPolygonF(QList<QPointF>{{0.1 * size, -height}, {base.width + 0.02 * size, -height}}),
             ruleWidth * size});
        box.ascent = height + ruleWidth * size;
        return box;
    }
    const MathBox mark =
        MathBox::ofText(accent, MathBox::Face::Upright, accent == "→" ? size / 2 : size);
    box.add(mark,
            {(base.width - mark.width) / 2 + 0.05 * size, -height + 0.04 * size - mark.descent});
    box.width = base.width;
    return box;
}

MathBox centredOnAxis(const MathBox& box, double size) {
    MathBox moved;
    moved.add(box, {0, (box.ascent - box.descent) / 2 - axisHeight * size});
    return moved;
}

MathBox bracketFor(const MathBox& inner, const QString& bracket, double size) {
    const MathBox plain = MathBox::ofText(bracket, MathBox::Face::Upright, size);
    const double half =
        std::max(inner.ascent - axisHeight * size, inner.descent + axisHeight * size);
    const double stretch =
        std::max(1.0, 2 * half / std::max(plain.ascent + plain.descent, 0.5 * size));
    return centredOnAxis(MathBox::ofText(bracket, MathBox::Face::Upright, size, stretch), size);
}

} // namespace cutcell
