#pragma once

#include "ui/figure/typeset/math_box.h"

#include <QTextDocument>

namespace cutcell {

enum class Markup {
    Title, ///< one line, with mathematics between dollars
    Notes, ///< Markdown too; but HTML stays text, and images are left out
};

/// Stands for a formula in a document, with a character for its number behind it.
inline constexpr QChar formulaMark(0xF8F1);

struct TypedFormula {
    QString text; ///< with its dollars

    [[nodiscard]] bool isDisplayed() const { return text.startsWith("$$"); }
    [[nodiscard]] QString source() const;
    /// For text of `textSize` pixels. None if it cannot be typeset, and so stays as typed.
    [[nodiscard]] std::optional<MathBox> typeset(double textSize, bool isBold) const;
};

/// Fills `document` from a user's text. Returns the formulas, each by the character behind its
/// mark.
QHash<QChar, TypedFormula> readMarkup(QTextDocument& document, QString text, Markup markup);

} // namespace cutcell
