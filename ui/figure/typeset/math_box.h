#pragma once

#include <QGlyphRun>
#include <QPainter>

namespace cutcell {

/// A piece of typeset mathematics. Its origin is at the left end of its baseline, and y runs down.
struct MathBox {
    struct Glyphs {
        QGlyphRun run;
        QPointF origin;
        double stretch; ///< in height
    };
    struct Stroke {
        QPolygonF points;
        double width;
    };

    double width = 0;
    double ascent = 0;
    double descent = 0;
    std::vector<Glyphs> glyphs{};
    std::vector<Stroke> strokes{};

    enum class Face { Upright, Italic, Bold, BoldItalic, Text, BoldText };
    /// Text at the nearest size of whole pixels. `stretch` makes it higher, for a bracket.
    static MathBox ofText(const QString& text, Face face, double size, double stretch = 1);

    /// Adds `other` with its origin at `at`, and grows to hold it.
    void add(const MathBox& other, QPointF at);
    void append(const MathBox& other) { add(other, {width, 0}); }
    void paint(QPainter& painter, QPointF origin, const QColor& colour) const;
};

// The constructions of TeX, for type of `size` pixels.

MathBox withScripts(const MathBox& base, const MathBox& below, const MathBox& above, double size);
MathBox withLimits(const MathBox& base, const MathBox& below, const MathBox& above, double size);
MathBox fractionOf(const MathBox& numerator, const MathBox& denominator, double size);
MathBox rootOf(const MathBox& radicand, const MathBox& index, double size);
/// With an empty `accent`, a bar as wide as the base.
MathBox withAccent(const MathBox& base, const QString& accent, double size);
/// Moves a box up or down so that it is centred on the height of a minus sign.
MathBox centredOnAxis(const MathBox& box, double size);
/// A bracket that is high enough for `inner`.
MathBox bracketFor(const MathBox& inner, const QString& bracket, double size);

/// Formulas are set larger than the words round them, whose small letters are higher.
inline constexpr double mathToText = 1.15;

inline constexpr int deepestMathNesting = 16;

/// Typesets the subset of TeX that docs/lecturing.md lists, given without its dollars. An unknown
/// command stays as typed. None if the braces do not pair up or nest too deeply.
std::optional<MathBox> typesetMath(const QString& source, double size, bool isDisplayed,
                                   bool isBold = false);

} // namespace cutcell
