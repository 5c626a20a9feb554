#include "ui/panels/ramp/parts/magnifier.h"

#include "ui/figure/plot/label_placer.h"

namespace cutcell::ramp {
namespace {

/// A square with a round hole.
QPolygonF cornersOf(const QRectF& square) {
    constexpr int sides = 60;
    QPolygonF circle;
    for (int corner = 0; corner <= sides; ++corner) {
        circle << square.center() +
                      QLineF::fromPolar(square.width() / 2, 360.0 * corner / sides).p2();
    }
    QPainterPath corners;
    corners.addRect(square.adjusted(-1, -1, 1, 1));
    corners.addPolygon(circle);
    return corners.toFillPolygon();
}

} // namespace

Magnifier::Magnifier(const Mesh& mesh, Cell triangle, const PlotArea& over)
    : m_mesh(mesh), m_triangle(triangle), m_area(over) {
    const double radius =
        std::floor(std::min(0.235 * over.rect.height(), 0.16 * over.rect.width()));
    m_area.rect =
        squareAt((over.rect.bottomRight() - QPointF(radius + 8, radius + 6)).toPoint(), radius);
    // It holds the triangle, and some of L and P.
    const double width = mesh.southLength(triangle.north());
    const QPointF middle(0.42 * width, -0.3 * mesh.westLength(triangle));
    const double reach = 0.85 * width;
    m_area.x = {middle.x() - reach, middle.x() + reach};
    m_area.y = {middle.y() - reach, middle.y() + reach};
    m_target = over.pixel(middle.x(), middle.y());
    m_factor = (radius / reach) / (over.rect.width() / over.x.length());
}

void Magnifier::draw(const Canvas& canvas, const RunFrame& run, const ColourScale& scale) const {
    const QPen pen(canvas.theme.ink, 1.3);
    const Plot plot = canvas.addPlotWithoutAxes(m_area);
    const MeshWindow window(m_mesh, plot, m_triangle.north());
    drawField(canvas, plot, window, run, scale);
    plot.polygon(window.inPlot(m_triangle, m_mesh.polygonOf(m_triangle)), {}, pen);
    canvas.sheet.flatPolygon(cornersOf(rect()), canvas.theme.solid);
    canvas.sheet.ellipse(rect(), Qt::transparent, pen);

    const double radius = rect().width() / 2;
    const double ring = std::max(radius / m_factor, 5.0);
    const QLineF link(m_target, rect().center());
    canvas.sheet.ellipse(squareAt(m_target, ring), Qt::transparent, pen);
    canvas.sheet.segment(link.pointAt(ring / link.length()),
                         link.pointAt(1 - radius / link.length()), QPen(canvas.theme.ink, 0.8));
}

} // namespace cutcell::ramp
