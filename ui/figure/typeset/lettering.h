#pragma once

#include "ui/figure/typeset/math_box.h"

#include <QColor>

#include <memory>

namespace cutcell {

/// In logical pixels. No text of a figure is smaller, except scripts and notes that must shrink.
inline constexpr int smallText = 14;

struct TextStyle {
    QColor colour;
    int size = 15;
    bool isBold = false;
};

/// Sets a figure's labels: plain text, in which formulas are typeset. None ever shrinks.
struct Lettering {
    bool isUniform = false; ///< in print all labels have one size

    [[nodiscard]] int sizeOf(const TextStyle& style) const {
        return isUniform ? smallText : style.size;
    }
    [[nodiscard]] double lineHeight(const TextStyle& style) const { return 1.2 * sizeOf(style); }
    [[nodiscard]] std::shared_ptr<const MathBox> typeset(const QString& text,
                                                         const TextStyle& style) const;
    [[nodiscard]] double widthOf(const QString& text, const TextStyle& style) const {
        return typeset(text, style)->width;
    }

    /// It ends in … if it is wider than `room`.
    [[nodiscard]] QString elided(const QString& text, const TextStyle& style, double room) const;
    /// Broken at its newlines, and at spaces where it is wider than `room`.
    [[nodiscard]] QStringList linesOf(const QString& text, const TextStyle& style,
                                      double room) const;
    /// With as many of four digits as fit into `room`: a number that is cut short would be wrong.
    [[nodiscard]] QString fittedNumber(double value, const TextStyle& style, double room) const;
};

} // namespace cutcell
