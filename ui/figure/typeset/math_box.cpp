#include "ui/figure/typeset/math_box.h"

#include "ui/figure/style/typefaces.h"
#include "ui/figure/typeset/font_cache.h"

#include <QPainterPath>
#include <QTextLayout>

// Lengths are in em, the size of the type. They are close to those of TeX's Computer Modern.

namespace cutcell {
namespace {

constexpr double ruleWidth = 0.055;

using Face = MathBox::Face;

bool isOfWords(Face face) {
    return face == Face::Text || face == Face::BoldText || face == Face::ItalicText;
}

QFont fontOfFace(Face face, int size) {
    QFont font = figureFont(size, face == Face::BoldText);
    font.setItalic(face == Face::ItalicText);
    if (!isOfWords(face)) {
        font.setFamilies(mathFamilies());
        font.setItalic(face == Face::Italic || face == Face::BoldItalic);
        font.setBold(face == Face::Bold || face == Face::BoldItalic);
    }
    return font;
}

MathBox shaped(const QString& text, Face face, int size) {
    QTextOption oneLine(Qt::AlignLeft | Qt::AlignAbsolute);
    oneLine.setWrapMode(QTextOption::NoWrap);
    oneLine.setFlags(QTextOption::IncludeTrailingSpaces);
    QTextLayout layout(text, *keptWithFonts<200>(std::pair(static_cast<int>(face), size),
                                                 [=] { return fontOfFace(face, size); }));
    layout.setTextOption(oneLine);
    layout.setCacheEnabled(true);
    layout.beginLayout();
    const QTextLine line = layout.createLine();
    layout.endLayout();

    const QList<QGlyphRun> runs = line.glyphRuns();
    QRectF ink(0, -0.75 * size, 0, 0.95 * size); // words are as high as their letters can be
    if (!isOfWords(face)) {
        ink = {};
        for (const QGlyphRun& run : runs) {
            for (qsizetype i = 0; i < run.positions().size(); ++i) {
                const QRectF glyph =
                    run.rawFont().pathForGlyph(run.glyphIndexes()[i]).boundingRect();
                ink |= glyph.translated(run.positions()[i] - QPointF(0, line.ascent()));
            }
        }
    }
    // An italic f hangs over on both sides.
    const double lead = std::max(0.0, -ink.left() * 0.6);
    const double width = std::max(line.naturalTextWidth(), ink.right());
    MathBox box{.width = lead + width, .ascent = -ink.top(), .descent = ink.bottom()};
    for (const QGlyphRun& run : runs) {
        box.glyphs.push_back({run, {lead, -line.ascent()}, 1});
    }
    return box;
}

} // namespace

MathBox MathBox::ofText(const QString& text, Face face, double size, double stretch) {
    const int pixels = std::max(1, qRound(size));
    const std::pair key(text, std::pair(static_cast<int>(face), pixels));
    MathBox box = *keptWithFonts<2000>(key, [&] { return shaped(text, face, pixels); });
    box.ascent *= stretch;
    box.descent *= stretch;
    for (Glyphs& some : box.glyphs) {
        some.origin.ry() *= stretch;
        some.stretch = stretch;
    }
    return box;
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

void MathBox::addRule(const QPolygonF& points, double size) {
    strokes.push_back({points, ruleWidth * size});
}

void MathBox::paint(QPainter& painter, QPointF origin, const QColor& colour) const {
    for (const Stroke& stroke : strokes) {
        painter.setPen(QPen(colour, stroke.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
        painter.drawPolyline(stroke.points.translated(origin));
    }
    painter.setPen(colour);
    for (const Glyphs& some : glyphs) {
        if (some.stretch == 1) {
            painter.drawGlyphRun(origin + some.origin, some.run);
        } else {
            painter.save();
            painter.translate(origin + some.origin);
            painter.scale(1, some.stretch);
            painter.drawGlyphRun({}, some.run);
            painter.restore();
        }
    }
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
    const double axis = -mathAxis * size;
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
    constexpr double smallLetter = 0.44;
    const MathBox mark =
        MathBox::ofText(accent, MathBox::Face::Upright, accent == "→" ? size / 2 : size);
    const double height = std::max(base.ascent, smallLetter * size);
    const double slant = 0.12 * height; // of an italic letter
    MathBox box = base;
    box.add(mark, {(base.width - mark.width) / 2 + slant, -height - 0.08 * size - mark.descent});
    box.width = base.width;
    box.descent = base.descent;
    return box;
}

MathBox framed(const MathBox& inner, double size) {
    const double gap = 0.2 * size;
    MathBox box{inner.width + 4 * gap, inner.ascent + 1.2 * gap, inner.descent + 1.2 * gap};
    box.add(inner, {2 * gap, 0});
    box.addRule(QRectF(0, -inner.ascent, inner.width, inner.ascent + inner.descent)
                    .adjusted(gap, -gap, 3 * gap, gap),
                size);
    return box;
}

MathBox centredOnAxis(const MathBox& box, double size) {
    MathBox moved;
    moved.add(box, {0, (box.ascent - box.descent) / 2 - mathAxis * size});
    return moved;
}

} // namespace cutcell
