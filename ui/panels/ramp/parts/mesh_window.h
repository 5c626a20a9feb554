#pragma once

#include "solver/ramp/mesh/mesh.h"
#include "ui/figure/plot/canvas.h"

namespace cutcell::ramp {

/// The part of the mesh that a plot shows, at true scale.
///
/// A place is in cells from the node `origin`, which keeps the digits of a tiny triangle there. The
/// plot's own coordinates are places times `unit`.
class MeshWindow {
public:
    MeshWindow(const Mesh& mesh, const PlotArea& plot, Cell origin, double unit = 1);

    [[nodiscard]] const Mesh& mesh() const { return m_mesh; }
    [[nodiscard]] double pixelsPerCell() const {
        return m_plot.rect.width() * m_unit / m_plot.x.length();
    }
    /// The places in view that lie in the unit square.
    [[nodiscard]] const Box& box() const { return m_box; }
    /// The corners of the block of cells in view, wet or not.
    [[nodiscard]] Cell firstCell() const { return cellAt(m_box.low); }
    [[nodiscard]] Cell lastCell() const;

    /// Of a point in a cell's own coordinates.
    [[nodiscard]] Point placeOf(Cell cell, const Point& point = Point::Zero()) const {
        return Point(cell.i - m_origin.i, cell.j + 1 - m_origin.j) + point;
    }
    [[nodiscard]] Point centroidOf(Cell cell) const;
    [[nodiscard]] Point placeAt(QPointF pixel) const;
    /// The nearest cell of the square, wet or not.
    [[nodiscard]] Cell cellAt(const Point& place) const;
    /// The y of the ramp's edge.
    [[nodiscard]] double rampAt(double x) const {
        return m_mesh.slope() * x - m_mesh.heightOf(m_origin.i, m_origin.j);
    }

    [[nodiscard]] QPointF inPlot(const Point& place) const {
        return m_unit * QPointF(place.x(), place.y());
    }
    [[nodiscard]] QPointF pixelOf(const Point& place) const {
        return m_plot.pixel(inPlot(place).x(), inPlot(place).y());
    }
    /// What is in view of a polygon in a cell's own coordinates.
    [[nodiscard]] QPolygonF inPlot(Cell cell, Polygon polygon) const;
    [[nodiscard]] QRectF inPlot(const Box& places) const;

    /// The lines of the mesh if there is room between them, and the ramp over all that is dry.
    void drawMesh(const Canvas& canvas, const Plot& plot) const;

private:
    [[nodiscard]] QPolygonF inPlot(const Polygon& places) const;
    void drawLines(const Canvas& canvas, const Plot& plot) const;

    const Mesh& m_mesh;
    PlotArea m_plot;
    Cell m_origin;
    double m_unit;
    Box m_view; ///< it may reach beyond the square
    Box m_box;
};

void drawFrame(const Canvas& canvas, const QRectF& rect);

} // namespace cutcell::ramp
