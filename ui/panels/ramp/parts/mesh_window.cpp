#include "ui/panels/ramp/parts/mesh_window.h"

#include "solver/ramp/mesh/basis.h"

namespace cutcell::ramp {

MeshWindow::MeshWindow(const Mesh& mesh, const PlotArea& plot, Cell origin, double unit)
    : m_mesh(mesh), m_plot(plot), m_origin(origin), m_unit(unit),
      m_view{Point(plot.x.low, plot.y.low) / unit, Point(plot.x.high, plot.y.high) / unit} {
    const Point corner(-origin.i, -origin.j);
    m_box = {m_view.low.cwiseMax(corner),
             m_view.high.cwiseMin(corner + Point::Constant(mesh.cellsPerSide()))};
}

Cell MeshWindow::lastCell() const {
    return cellAt(m_box.high.array().ceil() - 1);
}

Point MeshWindow::centroidOf(Cell cell) const {
    return placeOf(cell, basisOf(m_mesh, cell).centroid());
}

Point MeshWindow::placeAt(QPointF pixel) const {
    return Point(m_plot.valueAt(pixel).x(), m_plot.valueAt(pixel).y()) / m_unit;
}

Cell MeshWindow::cellAt(const Point& place) const {
    const auto inSquare = [&](double index) {
        return static_cast<int>(std::clamp(index, 0.0, m_mesh.cellsPerSide() - 1.0));
    };
    return {inSquare(m_origin.i + std::floor(place.x())),
            inSquare(m_origin.j + std::floor(place.y()))};
}

QPolygonF MeshWindow::inPlot(Cell cell, Polygon polygon) const {
    for (Point& corner : polygon) {
        corner = placeOf(cell, corner);
    }

    return inPlot(polygon);
}

QPolygonF MeshWindow::inPlot(const Polygon& places) const {
    return QTransform::fromScale(m_unit, m_unit).map(toQPolygon(partInside(places, m_view)));
}

QRectF MeshWindow::inPlot(const Box& places) const {
    return {inPlot(Point(places.low.cwiseMax(m_box.low))),
            inPlot(Point(places.high.cwiseMin(m_box.high)))};
}

void MeshWindow::drawLines(const Canvas& canvas, const Plot& plot) const {
    constexpr double leastSpacing = 6;
    constexpr double roomySpacing = 20;
    if (pixelsPerCell() < leastSpacing) {
        return;
    }
    QColor colour = canvas.theme.isGrey ? canvas.theme.faintInk : canvas.theme.illustration;
    colour.setAlphaF(pixelsPerCell() < roomySpacing ? 0.4F : 0.75F);
    const double half = 0.33 / pixelsPerCell();
    std::vector<QRectF> lines;
    for (const int axis : {0, 1}) {
        for (auto line = static_cast<int>(std::ceil(m_box.low(axis))); line <= m_box.high(axis);
             ++line) {
            Box strip = m_box;
            strip.low(axis) = line - half;
            strip.high(axis) = line + half;
            lines.push_back(inPlot(strip));
        }
    }
    plot.hairlines(lines, colour);
}

void MeshWindow::drawMesh(const Canvas& canvas, const Plot& plot) const {
    drawLines(canvas, plot);
    const auto& [low, high] = m_view;
    const double enters = std::max(low.x(), (low.y() - rampAt(0)) / m_mesh.slope());
    const double leaves = std::min(high.x(), (high.y() - rampAt(0)) / m_mesh.slope());
    if (enters >= high.x()) {
        return;
    }
    const Polygon wedge{{enters, low.y()},
                        {high.x(), low.y()},
                        {high.x(), rampAt(high.x())},
                        {enters, rampAt(enters)}};
    plot.flatPolygon(inPlot(wedge), canvas.theme.solid);
    if (enters < leaves) {
        plot.segment(inPlot(Point(enters, rampAt(enters))), inPlot(Point(leaves, rampAt(leaves))),
                     QPen(canvas.theme.ink, 1.5));
    }
}

void drawFrame(const Canvas& canvas, const QRectF& rect) {
    const QSizeF level(rect.width() + 1, 1);
    const QSizeF upright(1, rect.height());
    const QRectF edges = rect.translated(-0.5, -0.5);
    canvas.sheet.hairlines({{edges.topLeft(), level},
                            {edges.bottomLeft(), level},
                            {edges.topLeft(), upright},
                            {edges.topRight(), upright}},
                           canvas.theme.rule);
}

} // namespace cutcell::ramp
