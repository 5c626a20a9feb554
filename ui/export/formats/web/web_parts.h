#pragma once

#include "ui/figure/typeset/markup.h"

#include <QImage>

namespace cutcell {

/// A title or notes as HTML. Nothing that the user typed becomes a tag but by Markdown's emphasis,
/// lists and code. A formula is a small SVG with its source as the alternative. For the GUI thread.
QString htmlOf(const QString& text, Markup markup, const QColor& ink);

/// A data URL of the image as a PNG of at most 256 colours, which takes a third of the bytes.
QByteArray dataUrlOf(const QImage& image);

} // namespace cutcell
