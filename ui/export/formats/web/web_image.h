#pragma once

#include <QImage>

namespace cutcell {

/// A data URL of the image as a PNG of at most 256 colours, which takes a third of the bytes.
QByteArray dataUrlOf(const QImage& image);

} // namespace cutcell
