#pragma once

#include <QColor>
#include <QFont>
#include <QSizeF>

namespace cutcell {

struct TextStyle {
    QColor colour;
    int size = 15;
    bool isBold = false;
};

/// Measures a figure's text. On a screen a label has the size that it asks for, and shrinks a
/// little where room is short. In print all labels have one size, and none shrinks.
struct Lettering {
    int sizeOfAll = 0; ///< if not 0, it overrides the size that a label asks for
    bool mayShrink = true;
    /// How much wider than its room a text may be, and still fit once it has shrunk.
    double mostExcess = 1.12;
    bool isCompact = false; ///< gaps and markers are smaller

    [[nodiscard]] TextStyle styleOf(TextStyle asked) const;
    [[nodiscard]] const QFont& fontOf(const TextStyle& style) const;
    [[nodiscard]] QSizeF sizeOf(const QString& text, const TextStyle& style) const;
    [[nodiscard]] double widthOf(const QString& text, const TextStyle& style) const {
        return sizeOf(text, style).width();
    }
    /// With as many of four digits as fit into `room`: a number that is cut short would be wrong.
    [[nodiscard]] QString fittedNumber(double value, const TextStyle& style, double room) const;
};

inline constexpr Lettering letteringInPrint{
    .sizeOfAll = 14, .mayShrink = false, .mostExcess = 1, .isCompact = true};

} // namespace cutcell
