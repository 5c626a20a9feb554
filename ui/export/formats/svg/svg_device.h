#pragma once

#include <QPaintDevice>
#include <QString>

#include <QPainterPath>
#include <QPen>
#include <functional>

namespace cutcell {

/// What `paint` draws on a device of `size`, as an SVG with text as outlines and with all cut to
/// the clip rectangle. QSvgGenerator would name fonts that a reader may lack, and ignore the clip.
/// `paint` returns a description of what it drew. For the GUI thread.
QByteArray svgOf(QSize size, int unitsPerInch, const QString& title,
                 const std::function<QString(QPaintDevice&)>& paint);

/// A user's text as the content of an element or of a quoted attribute, in XML or HTML.
QString escaped(QString text);

/// Its attribute "d".
QString pathData(const QPainterPath& path, int digits = 6);

/// A <path>. Pen and brush are plain colours, and the pen's width is scaled with the path.
QString pathElement(const QPainterPath& path, const QPen& pen, const QBrush& brush,
                    const QTransform& transform);

/// An <image> that holds its PNG and fills `place`.
QString imageElement(const QImage& image, const QRectF& place, const QTransform& transform);

} // namespace cutcell
