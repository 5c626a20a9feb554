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
    static constexpr int uniformSize = 14;

    bool isUniform = false;

    [[nodiscard]] TextStyle styleOf(TextStyle asked) const;
    [[nodiscard]] const QFont& fontOf(const TextStyle& style) const;
    [[nodiscard]] QSizeF sizeOf(const QString& text, const TextStyle& style) const;
    [[nodiscard]] double widthOf(const QString& text, const TextStyle& style) const {
        return sizeOf(text, style).width();
    }
    /// How much wider than its room a text may be, and still fit once it has shrunk.
    [[nodiscard]] double mostExcess() const { return isUniform ? 1 : 1.12; }
    /// With as many of four digits as fit into `room`: a number that is cut short would be wrong.
    [[nodiscard]] QString fittedNumber(double value, const TextStyle& style, double room) const;
};

} // namespace cutcell
