#include "ui/export/formats/svg/svg_device.h"

#include "ui/figure/plot/plot.h"

#include <QPaintEngine>

#include <span>

namespace cutcell {
namespace {

std::vector<Polygon> outlinesOf(const QPainterPath& path) {
    std::vector<Polygon> outlines;
    for (const QPolygonF& subpath : path.toSubpathPolygons()) {
        Polygon& outline = outlines.emplace_back();
        for (const QPointF point : subpath) {
            outline.emplace_back(point.x(), point.y());
        }
    }
    return outlines;
}

QPainterPath pathThrough(const std::vector<Polygon>& outlines, Qt::FillRule rule) {
    QPainterPath path;
    path.setFillRule(rule);
    for (const Polygon& outline : outlines) {
        path.addPolygon(toQPolygon(outline));
    }
    return path;
}

QPainterPath areaInside(const std::vector<HalfPlane>& sides, const QPainterPath& path) {
    std::vector<Polygon> outlines = outlinesOf(path);
    for (Polygon& outline : outlines) {
        outline = partInside(outline, sides);
    }
    return pathThrough(outlines, path.fillRule());
}

QPainterPath linesInside(const std::vector<HalfPlane>& sides, const QPainterPath& path) {
    std::vector<Polygon> lines = outlinesOf(path);
    for (const HalfPlane& side : sides) {
        std::vector<Polygon> kept;
        for (const Polygon& line : lines) {
            std::ranges::move(stretchesInside(line, side), std::back_inserter(kept));
        }
        lines = kept;
    }
    return pathThrough(lines, path.fillRule());
}

/// QPaintEngine itself turns text, rectangles, lines and ellipses into paths and polygons.
class SvgEngine : public QPaintEngine {
public:
    explicit SvgEngine(QString& elements) : QPaintEngine(AllFeatures), m_elements(elements) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    [[nodiscard]] Type type() const override { return User; }

    void drawPath(const QPainterPath& path) override { passOn(path, painter()->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        const std::span corners(points, count);
        QPainterPath path;
        path.addPolygon(QList<QPointF>(corners.begin(), corners.end()));
        path.setFillRule(mode == WindingMode ? Qt::WindingFill : Qt::OddEvenFill);
        if (mode != PolylineMode) {
            path.closeSubpath();
        }
        passOn(path, mode == PolylineMode ? QBrush() : painter()->brush());
    }

    /// QCustomPlot has cut a colour map to the clip already.
    void drawPixmap(const QRectF& place, const QPixmap& pixmap, const QRectF& source) override {
        m_elements += imageElement(pixmap.copy(source.toRect()).toImage(), place,
                                   painter()->combinedTransform());
    }

private:
    void passOn(const QPainterPath& path, const QBrush& brush) {
        const QPen& pen = painter()->pen();
        const QRectF clip = painter()->clipBoundingRect();
        const QRectF bounds = path.controlPointRect();
        if (!painter()->hasClipping() ||
            (clip.contains(bounds.topLeft()) && clip.contains(bounds.bottomRight()))) {
            write(path, pen, brush);
        } else {
            const auto sides = sidesOfBox({clip.left(), clip.top()}, {clip.right(), clip.bottom()});
            write(areaInside(sides, path), Qt::NoPen, brush);
            write(linesInside(sides, path), pen, Qt::NoBrush);
        }
    }

    void write(const QPainterPath& path, const QPen& pen, const QBrush& brush) {
        if (!path.isEmpty() && (pen.style() != Qt::NoPen || brush.style() != Qt::NoBrush)) {
            m_elements += pathElement(path, pen, brush, painter()->combinedTransform());
        }
    }

    QString& m_elements;
};

class SvgDevice : public QPaintDevice {
public:
    SvgDevice(QSize size, SvgEngine& engine) : m_size(size), m_engine(engine) {}
    [[nodiscard]] QPaintEngine* paintEngine() const override { return &m_engine; }

protected:
    [[nodiscard]] int metric(PaintDeviceMetric metric) const override {
        switch (metric) {
        case PdmWidth:
            return m_size.width();
        case PdmHeight:
            return m_size.height();
        case PdmDepth:
            return 32;
        case PdmDpiX:
        case PdmDpiY:
        case PdmPhysicalDpiX:
        case PdmPhysicalDpiY:
            return 96;
        case PdmDevicePixelRatio:
            return 1;
        case PdmDevicePixelRatioScaled:
            return static_cast<int>(devicePixelRatioFScale());
        default:
            return 0;
        }
    }

private:
    QSize m_size;
    SvgEngine& m_engine;
};

} // namespace

QByteArray svgOf(QSize size, int unitsPerInch, const QString& title,
                 const std::function<QString(QPaintDevice&)>& paint) {
    QString elements;
    SvgEngine engine(elements);
    SvgDevice device(size, engine);
    const QString description = paint(device);
    const QSizeF millimetres = QSizeF(size) * 25.4 / unitsPerInch;
    const QString start = QString(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg width="%1mm" height="%2mm" viewBox="0 0 %3 %4"
 xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink">
)")
                              .arg(millimetres.width())
                              .arg(millimetres.height())
                              .arg(size.width())
                              .arg(size.height());
    const QString words =
        "<title>" + escaped(title) + "</title>\n<desc>" + escaped(description) + "</desc>\n";
    return (start + words + elements + "</svg>\n").toUtf8();
}

QString escaped(QString text) {
    text.removeIf([](QChar character) {
        return (character < ' ' && character != '\n' && character != '\t') ||
               character.isNonCharacter();
    });
    return text.toHtmlEscaped();
}

} // namespace cutcell
