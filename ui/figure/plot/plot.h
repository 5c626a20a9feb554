#pragma once

#include "solver/numerics/clipping.h"
#include "ui/figure/plot/drawing.h"
#include "ui/figure/style/theme.h"

class QCPAxisRect;
class QCPAbstractItem;
class QCPAbstractPlottable;

namespace cutcell {

inline QPolygonF toQPolygon(const Polygon& polygon) {
    QPolygonF corners;
    for (const Point& corner : polygon) {
        corners << QPointF(corner.x(), corner.y());
    }
    return corners;
}

struct Bar {
    double left;
    double right;
    double base;
    double value;
};

using BarPainter = void (*)(QPainter&, const QRectF&, const QBrush&, const QPen&);

struct Tile {
    QRectF rect;
    QColor colour;
};

/// Values on a grid of equal tiles, row by row from the bottom. A NaN is left blank.
struct Raster {
    Interval x;
    Interval y;
    int columns = 0;
    std::vector<float> values{};
};

/// One of QCustomPlot's axis rects. Each function adds a plottable or an item to it, in the plot's
/// own coordinates, in front of those before it. Values far outside are cut to the view first:
/// stroking to 10²⁰ is slow, and then wrong.
class Plot : public PlotArea {
public:
    Plot(const PlotArea& area, QCPAxisRect& axisRect, const Theme& theme, double lineScale);

    /// A copy whose colours are pale if what it draws is out of date.
    [[nodiscard]] Plot fadedIf(bool isOld) const;
    /// A copy that draws behind the shading of all plots, behind their lines, or in front of them
    /// and their axes.
    [[nodiscard]] Plot backdrop() const { return onLayer("background"); }
    [[nodiscard]] Plot behind() const { return onLayer("grid"); }
    [[nodiscard]] Plot inFront() const { return onLayer("legend"); }

    /// From left to right. A NaN makes a gap.
    void line(const Curve& curve, const QPen& pen) const;
    /// Each value holds up to the next point.
    void steps(const Curve& curve, const QPen& pen) const;
    void bars(const std::vector<Bar>& bars, const QColor& colour) const;
    /// Rectangles that each have a colour of their own.
    void tiles(const std::vector<Tile>& tiles) const;
    /// Thin rectangles of one colour, which all come out equally thick.
    void hairlines(const std::vector<QRectF>& lines, const QColor& colour) const;
    void hatchedBars(const std::vector<Bar>& bars, const QColor& colour) const;
    /// In the share `strength` of the run's colour, or in a grey theme in its pattern.
    void barsOfRun(const std::vector<Bar>& bars, const Run& run, double strength = 1) const;
    void markers(const Curve& points, const QPainterPath& shape, const QColor& colour,
                 double radius) const;
    void marker(QPointF point, const Run& run, double radius = 6.5) const;
    void polygon(const QPolygonF& corners, const QColor& fill,
                 const QPen& outline = Qt::NoPen) const;
    /// For a large one whose slanted edges are covered by lines.
    void flatPolygon(const QPolygonF& corners, const QColor& fill) const;
    /// The colours run from 0 to 1; a value beyond that takes the colour of the end.
    void colourMap(Raster raster, const QGradientStops& colours) const;

    void segment(QPointF from, QPointF to, const QPen& pen) const;
    void arrow(QPointF from, QPointF to, const QColor& colour, double width) const;
    /// It leaves `from` upright toward the height `via`, and comes back upright into `to`.
    void archedArrow(QPointF from, QPointF to, double via, const QColor& colour,
                     double width) const;
    void ellipse(const QRectF& bounds, const QColor& fill, const QPen& outline) const;

private:
    /// One of QCustomPlot's own layers.
    [[nodiscard]] Plot onLayer(const char* layer) const;
    template <typename Plottable>
    Plottable& addPlottable() const;
    template <typename Item>
    Item& addItem() const;
    void addBars(BarPainter paint, const std::vector<Bar>& bars, const QBrush& brush,
                 const QPen& pen) const;

    [[nodiscard]] QRectF inPixels(const QRectF& area) const;
    [[nodiscard]] QColor shown(const QColor& colour) const;
    [[nodiscard]] QPen shown(QPen pen) const;
    [[nodiscard]] double cutToView(double value) const;

    QCPAxisRect* m_axisRect;
    const Theme* m_theme;
    double m_lineScale;
    Extremes m_nearView; ///< the view, and as much again above and below
    const char* m_layer = "main";
    bool m_isOld = false;
};

} // namespace cutcell
