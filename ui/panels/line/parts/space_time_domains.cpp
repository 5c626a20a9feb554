#include "ui/panels/line/parts/space_time_domains.h"

namespace cutcell::line {
namespace {

constexpr int mostPeriodsDrawn = 40; // beyond that the lines would cover the map

QColor translucent(QColor colour, float opacity) {
    colour.setAlphaF(opacity);
    return colour;
}

QPolygonF reversed(QPolygonF line) {
    std::ranges::reverse(line);
    return line;
}

void drawInEveryPeriod(const Plot& plot, const QPolygonF& shape, const QColor& fill,
                       const QPen& outline) {
    const QRectF extent = shape.boundingRect();
    const int first =
        static_cast<int>(std::max(std::floor(extent.left()), -1.0 * mostPeriodsDrawn));
    for (int period = first; period < extent.right(); ++period) {
        plot.polygon(shape.translated(-period, 0), fill, outline);
    }
}

/// The left face of a cell that is counted on through the periodic ends.
double faceOf(const Mesh& mesh, int cell) {
    const int periods = (cell - mesh.wrap(cell)) / mesh.size();
    return mesh.left(mesh.wrap(cell)) + periods;
}

void drawNumericalDomain(const Canvas& canvas, const Plot& plot, const Problem& problem,
                         const std::vector<CellRange>& domain, int step) {
    const Mesh mesh(problem);
    const DomainStyle style = styleOfNumericalDomain(canvas.theme);
    const int last = static_cast<int>(domain.size()) - 1;
    const int stride = 1 + last / 300;
    QPolygonF left;
    QPolygonF right;
    for (int back = 0; back < last + stride; back += stride) {
        const CellRange cells = domain[std::min(back, last)];
        const double time = problem.timeAt(step - std::min(back, last));
        // A range that is wider than the mesh gives up its excess on both sides.
        const int spare = std::max(0, cells.count() - mesh.size());
        const int onRight = std::clamp(cells.last - domain.front().last, 0, spare / 2);
        left << QPointF(faceOf(mesh, cells.first + spare - onRight), time);
        right << QPointF(faceOf(mesh, cells.last + 1 - onRight), time);
    }
    drawInEveryPeriod(plot, left + reversed(right), style.fill, Qt::NoPen);
    for (const QPolygonF& edge : {left, right}) {
        drawInEveryPeriod(plot, edge + reversed(edge), {}, style.outline);
    }
    if (last < step) { // before that it is the whole mesh
        plot.polygon(QPolygonF(QRectF(0, 0, 1, problem.timeAt(step - last))), style.fill);
    }
}

} // namespace

DomainStyle styleOfTrueDomain(const Theme& theme) {
    return {translucent(theme.tint(theme.ink, 0.35), 0.8F), QPen(theme.ink, 1.6)};
}

DomainStyle styleOfNumericalDomain(const Theme& theme) {
    if (theme.isGrey) {
        return {translucent(theme.paper, 0.7F), QPen(theme.faintInk, 2.4)};
    }
    const QColor orange = theme.runs.at(5);
    return {translucent(theme.tint(orange, 0.35), 0.8F), QPen(orange, 2.4)};
}

void drawCharacteristics(const Canvas& canvas, const Plot& plot, double speed) {
    const double travel = speed * plot.y.high;
    if (travel > mostPeriodsDrawn) {
        return;
    }
    const double spacing = travel > 3 ? 1 : 0.25;
    for (int i = -static_cast<int>(travel / spacing); i * spacing < 1; ++i) {
        const double foot = i * spacing;
        const double from = std::max(foot, 0.0);
        const double to = std::min(foot + travel, 1.0);
        plot.segment({from, (from - foot) / speed}, {to, (to - foot) / speed},
                     QPen(translucent(canvas.theme.ink, 0.45F), 0.8));
    }
}

void drawDomainsOfDependence(const Canvas& canvas, const Plot& plot, const Problem& problem,
                             const StencilReach& reach, double x, int step) {
    const Mesh mesh(problem);
    const int cell = mesh.cellAt(x);
    drawNumericalDomain(canvas, plot, problem, reach.domainOf(mesh, cell, step), step);
    const double now = problem.timeAt(step);
    const double travel = problem.beta * now;
    const DomainStyle style = styleOfTrueDomain(canvas.theme);
    const double left = mesh.left(cell);
    const double right = mesh.left(cell + 1);
    drawInEveryPeriod(
        plot, QPolygonF({{left, now}, {right, now}, {right - travel, 0}, {left - travel, 0}}),
        style.fill, style.outline);
    plot.markers({{mesh.centre(cell), now}}, dotShape(), canvas.theme.ink, 6);
}

} // namespace cutcell::line
