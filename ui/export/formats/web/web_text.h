#pragma once

#include "ui/figure/typeset/markup.h"

namespace cutcell {

/// A title or notes as HTML. Nothing that the user typed becomes a tag but by Markdown's emphasis,
/// lists and code. A formula is a small SVG with its source as the alternative. For the GUI thread.
QString htmlOf(const QString& text, Markup markup, const QColor& ink);

} // namespace cutcell
