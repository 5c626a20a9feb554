#pragma once

#include <QGlyphRun>
#include <QPainter>
#include <set>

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

    enum class Face { Upright, Italic, Bold, BoldItalic, Text, BoldText, ItalicText };
    /// Text at the nearest size of whole pixels. `stretch` makes it higher, for a bracket.
    static MathBox ofText(const QString& text, Face face, double size, double stretch = 1);

    /// Adds `other` with its origin at `at`, and grows to hold it.
    void add(const MathBox& other, QPointF at);
    void append(const MathBox& other) { add(other, {width, 0}); }
    /// A line as thick as that of a fraction. It does not make the box grow.
    void addRule(const QPolygonF& points, double size);
    void paint(QPainter& painter, QPointF origin, const QColor& colour) const;
};

// The constructions of TeX, for type of `size` pixels.

MathBox withScripts(const MathBox& base, const MathBox& below, const MathBox& above, double size);
MathBox withLimits(const MathBox& base, const MathBox& below, const MathBox& above, double size);
MathBox fractionOf(const MathBox& numerator, const MathBox& denominator, double size);
MathBox rootOf(const MathBox& radicand, const MathBox& index, double size);
MathBox withAccent(const MathBox& base, const QString& accent, double size);
MathBox framed(const MathBox& inner, double size);
/// Moves a box up or down so that it is centred on the height of a minus sign.
MathBox centredOnAxis(const MathBox& box, double size);

// What stretches is in math_stretchy.cpp.

/// A bracket of at least this height, centred on the axis.
MathBox bracketOfHeight(const QString& bracket, double height, double size);
/// Between brackets that are high enough. An empty one is left out.
MathBox inBrackets(const QString& open, const MathBox& inner, const QString& close, double size);
enum class WideMark { Line, Hat, Tilde, Brace, RightArrow, LeftArrow };
enum class MarkSide { Over, Under };
MathBox withWideMark(const MathBox& base, WideMark mark, MarkSide side, double size);

/// The lengths of a grid are in em.
struct GridStyle {
    QString alignments = "c";    ///< l, c or r for each column; these and the gaps repeat
    std::vector<double> gaps{1}; ///< behind each column
    double rowGap = 0.2;
    std::set<std::size_t> uprightRules{}; ///< before these columns
    std::set<std::size_t> levelRules{};   ///< over these rows
};
using MathGrid = std::vector<std::vector<MathBox>>;
/// Centred on the axis. It is defined in math_grid.cpp.
MathBox gridOf(const MathGrid& rows, const GridStyle& style, double size);

inline constexpr double mathAxis = 0.26; ///< the height of a minus sign, in em

/// Formulas are set larger than the words round them, whose small letters are higher.
inline constexpr double mathToText = 1.15;

inline constexpr int deepestMathNesting = 32;

/// Typesets the part of LaTeX that docs/notes.md lists, given without its dollars. An unknown
/// command stays as typed. None if the braces do not pair up or nest too deeply.
std::optional<MathBox> typesetMath(const QString& source, double size, bool isDisplayed,
                                   bool isBold = false);
/// Those that stay as typed, each with its backslash.
QStringList unknownCommandsIn(const QString& source);

} // namespace cutcell
