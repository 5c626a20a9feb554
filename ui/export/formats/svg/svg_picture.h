#pragma once

#include <QPaintDevice>
#include <QString>

#include <functional>

namespace cutcell {

/// What `paint` draws on a device of `size`, as an SVG that needs no font. `paint` returns a
/// description of it. For the GUI thread.
QByteArray svgOf(QSize size, int unitsPerInch, const QString& title,
                 const std::function<QString(QPaintDevice&)>& paint);

/// A user's text as the content of an element or of a quoted attribute, in XML or HTML.
QString escaped(QString text);

} // namespace cutcell
