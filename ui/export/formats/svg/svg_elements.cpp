#include "ui/export/formats/svg/svg_device.h"

#include <QBuffer>
#include <QImage>
#include <QMap>

namespace cutcell {
namespace {

QString svgNumbers(const QList<double>& values, int digits = 6) {
    QStringList numbers;
    for (const double value : values) {
        numbers << QString::number(value, 'g', digits);
    }
    return numbers.join(' ');
}

QString svgAttribute(const QString& name, const QString& value) {
    return ' ' + name + "=\"" + value + '"';
}

QString svgAttribute(const QString& name, double value) {
    return svgAttribute(name, svgNumbers({value}));
}

QString transformAttribute(const QTransform& map) {
    if (map.isIdentity()) {
        return {};
    }
    return svgAttribute(
        "transform",
        "matrix(" + svgNumbers({map.m11(), map.m12(), map.m21(), map.m22(), map.dx(), map.dy()}) +
            ')');
}

/// `use` is "fill" or "stroke".
QString colourAttributes(const QString& use, const QColor& colour) {
    const bool isOpaque = colour.alpha() == 255;
    return svgAttribute(use, colour.name()) +
           (isOpaque ? QString() : svgAttribute(use + "-opacity", colour.alphaF()));
}

QString fillAttributes(const QBrush& brush, Qt::FillRule rule) {
    if (brush.style() == Qt::NoBrush) {
        return svgAttribute("fill", "none");
    }
    return colourAttributes("fill", brush.color()) +
           (rule == Qt::OddEvenFill ? svgAttribute("fill-rule", "evenodd") : QString());
}

QString strokeAttributes(const QPen& pen) {
    if (pen.style() == Qt::NoPen) {
        return {};
    }
    static const QMap<int, QString> caps{{Qt::SquareCap, "square"}, {Qt::RoundCap, "round"}};
    static const QMap<int, QString> joins{{Qt::BevelJoin, "bevel"}, {Qt::RoundJoin, "round"}};
    const double width = pen.widthF() > 0 ? pen.widthF() : 1; // 0 is Qt's thinnest line
    QString attributes = colourAttributes("stroke", pen.color()) +
                         svgAttribute("stroke-width", width) +
                         svgAttribute("stroke-linecap", caps.value(pen.capStyle(), "butt")) +
                         svgAttribute("stroke-linejoin", joins.value(pen.joinStyle(), "miter"));
    if (pen.style() != Qt::SolidLine) {
        QList<double> dashes = pen.dashPattern();
        for (double& dash : dashes) {
            dash *= width; // Qt measures them in widths of the pen
        }
        attributes += svgAttribute("stroke-dasharray", svgNumbers(dashes)) +
                      svgAttribute("stroke-dashoffset", pen.dashOffset() * width);
    }
    return attributes;
}

} // namespace

/// A subpath that ends where it began is closed, so that its first corner is joined like the rest.
QString pathData(const QPainterPath& path, int digits) {
    QString data;
    QPointF start;
    for (int i = 0; i < path.elementCount(); ++i) {
        const QPainterPath::Element element = path.elementAt(i);
        if (element.isMoveTo()) {
            start = element;
            data += 'M';
        } else if (element.isLineTo()) {
            data += 'L';
        } else {
            data += element.isCurveTo() ? 'C' : ' '; // two more points follow the first of a curve
        }
        data += svgNumbers({element.x, element.y}, digits);
        const bool endsSubpath = i + 1 == path.elementCount() || path.elementAt(i + 1).isMoveTo();
        if (endsSubpath && !element.isMoveTo() && QPointF(element) == start) {
            data += 'Z';
        }
    }
    return data;
}

QString pathElement(const QPainterPath& path, const QPen& pen, const QBrush& brush,
                    const QTransform& transform) {
    return "<path" + transformAttribute(transform) + fillAttributes(brush, path.fillRule()) +
           strokeAttributes(pen) + svgAttribute("d", pathData(path)) + "/>\n";
}

QString imageElement(const QImage& image, const QRectF& place, const QTransform& transform) {
    QBuffer png;
    if (!image.save(&png, "PNG")) {
        throw std::runtime_error("cannot encode a picture within the SVG");
    }
    return "<image" + transformAttribute(transform) + svgAttribute("x", place.x()) +
           svgAttribute("y", place.y()) + svgAttribute("width", place.width()) +
           svgAttribute("height", place.height()) + svgAttribute("preserveAspectRatio", "none") +
           svgAttribute("xlink:href", "data:image/png;base64," + png.data().toBase64()) + "/>\n";
}

} // namespace cutcell
