#pragma once

#include "ui/text/notes.h"

#include <QImage>

namespace cutcell {

/// A title or notes as HTML. Nothing that the user typed becomes a tag but by Markdown. A formula
/// is a small SVG with its source as the alternative. For the GUI thread.
QString htmlOf(const UserText& typed);
/// With no tags, for a browser's tab.
QString titleOfPage(const UserText& title);

/// A data URL of the image as a PNG of at most 256 colours, which takes a third of the bytes.
QByteArray dataUrlOf(const QImage& image);

} // namespace cutcell
