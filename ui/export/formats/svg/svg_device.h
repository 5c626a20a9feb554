#pragma once

#include <QPaintDevice>
#include <QString>

#include <functional>

namespace cutcell {

/// What `paint` draws on a device of `size`, as an SVG with text as outlines and with all cut to
/// the clip rectangle. QSvgGenerator would name fonts that a reader may lack, and ignore the clip.
/// `paint` returns a description of what it drew. For the GUI thread.
QByteArray svgOf(QSize size, int unitsPerInch, const QString& title,
                 const std::function<QString(QPaintDevice&)>& paint);

/// A user's text as the content of an element or of a quoted attribute, in XML or HTML.
QString escaped(QString text);

} // namespace cutcell
