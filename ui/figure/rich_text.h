#pragma once

#include "ui/figure/canvas.h"

namespace cutcell {

enum class Markup {
    Title, ///< one line, with mathematics between dollars
    Notes, ///< Markdown too; but HTML stays text, and images are left out
};

/// Draws a user's text from the top left of `area`, in smaller type if it would not fit. Returns
/// where it stands.
QRectF drawRichText(const Canvas& canvas, const QRectF& area, const QString& text, Markup markup,
                    const TextStyle& style);

} // namespace cutcell
