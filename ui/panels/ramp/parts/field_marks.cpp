#include "ui/panels/ramp/parts/field.h"

namespace cutcell::ramp {
namespace {

constexpr double signSpacing = 19; // in pixels

struct MarkedCell {
    Cell cell;
    double value;
    double excess;
};

/// The cell that is furthest beyond the bounds in each block of some pixels, above and below.
std::vector<MarkedCell> worstOfBlocks(const MeshWindow& window, const RunFrame& run) {
    const Mesh& mesh = window.mesh();
    const int block = static_cast<int>(std::ceil(signSpacing / window.pixelsPerCell()));
    const Bounds bounds = run.bounds;
    const Cell first = window.firstCell();
    const Cell last = window.lastCell();
    const int columns = (last.i - first.i) / block + 1;
    std::vector<MarkedCell> worst(2 * static_cast<std::size_t>(columns) *
                                  ((last.j - first.j) / block + 1));
    for (int j = first.j; j <= last.j; ++j) {
        const double* const averages = &(*run.state)(mesh.indexOf({0, j}), 0);
        const int end = std::min(last.i + 1, mesh.wetCellsInRow(j));
        if (end <= first.i || !bounds.areLeftBy(extremesOf(averages + first.i, end - first.i))) {
            continue;
        }
        for (int i = first.i; i < end; ++i) {
            const double value = averages[i];
            if (value >= bounds.least && value <= bounds.greatest) {
                continue;
            }
            const double excess = bounds.excess(value);
            const int place = (j - first.j) / block * columns + (i - first.i) / block;
            MarkedCell& kept = worst[2 * place + (excess > 0 ? 1 : 0)];
            if (std::abs(excess) > std::abs(kept.excess)) {
                kept = {{i, j}, value, excess};
            }
        }
    }
    std::erase_if(worst, [&](const MarkedCell& one) {
        return one.excess == 0 || !window.box().contains(window.centroidOf(one.cell));
    });
    return worst;
}

/// Keeps, the small cell first and then the worst, those that are `distance` pixels from all that
/// were kept.
std::vector<MarkedCell> spacedOut(std::vector<MarkedCell> cells, const MeshWindow& window,
                                  double distance) {
    std::ranges::stable_sort(cells, std::greater(), [&](const MarkedCell& one) {
        return std::pair(one.cell == window.mesh().smallCell(), std::abs(one.excess));
    });
    std::vector<MarkedCell> kept;
    for (const MarkedCell& one : cells) {
        const auto isNear = [&](const MarkedCell& other) {
            return (one.cell.origin() - other.cell.origin()).norm() * window.pixelsPerCell() <
                   distance;
        };
        if (std::ranges::none_of(kept, isNear)) {
            kept.push_back(one);
        }
    }
    return kept;
}

CurvePoint pointOf(Cell cell, const MeshWindow& window) {
    const QPointF point = window.inPlot(window.centroidOf(cell));
    return {point.x(), point.y()};
}

void drawExcessSigns(const Plot& plot, const MeshWindow& window,
                     const std::vector<MarkedCell>& cells, double radius, const QColor& colour) {
    for (const int side : {1, -1}) {
        Curve points;
        for (const MarkedCell& one : cells) {
            if (side * one.excess > 0) {
                points.push_back(pointOf(one.cell, window));
            }
        }
        QPainterPath sign;
        sign.addPolygon(QPolygonF({{0, -1.1 * side}, {1, 0.65 * side}, {-1, 0.65 * side}}));
        sign.closeSubpath();
        plot.markers(points, sign, colour, radius);
    }
}

/// Slight ripples get small signs, so that they do not drown the excess that matters.
void signCellsBeyond(const Canvas& canvas, const Plot& plot, const MeshWindow& window,
                     const std::vector<MarkedCell>& cells) {
    constexpr double slightShare = 0.01; // of the worst
    double worst = 0;
    for (const MarkedCell& one : cells) {
        worst = std::max(worst, std::abs(one.excess));
    }
    std::vector<MarkedCell> slight;
    std::vector<MarkedCell> grave;
    std::ranges::partition_copy(
        cells, std::back_inserter(slight), std::back_inserter(grave),
        [&](const MarkedCell& one) { return std::abs(one.excess) < slightShare * worst; });
    drawExcessSigns(plot, window, slight, 2.8, canvas.theme.faintInk);
    drawExcessSigns(plot, window, grave, std::clamp(0.14 * window.pixelsPerCell(), 4.5, 7.0),
                    canvas.theme.ink);
}

/// On a mesh so fine that all triangles are tiny, only the small cell and those beyond the bounds.
std::vector<MarkedCell> ringedTriangles(const MeshWindow& window, const RunFrame& run) {
    const Mesh& mesh = window.mesh();
    const double distance = 2 * ringRadius(window);
    std::vector<MarkedCell> ringed;
    for (const Cell triangle : mesh.triangles()) {
        const double value = (*run.state)(mesh.indexOf(triangle), 0);
        const MarkedCell one{triangle, value, run.bounds.excess(value)};

        const bool matters =
            triangle == mesh.smallCell() || one.excess != 0 || window.pixelsPerCell() > distance;
        if (matters && isTooSmallToSee(triangle, window) &&
            window.box().contains(window.centroidOf(triangle))) {
            ringed.push_back(one);
        }
    }
    return spacedOut(ringed, window, 0.98 * distance);
}

void drawRings(const Canvas& canvas, const Plot& plot, const MeshWindow& window,
               const std::vector<MarkedCell>& ringed, const ColourScale& scale) {
    Curve all;
    std::map<QRgb, Curve> byColour;
    std::map<QRgb, std::vector<MarkedCell>> byInk;
    for (const MarkedCell& one : ringed) {
        all.push_back(pointOf(one.cell, window));
        byColour[scale.colourOf(one.value).rgb()].push_back(all.back());
        byInk[inkOn(scale.colourOf(one.value)).rgb()].push_back(one);
    }
    const double radius = ringRadius(window);
    plot.markers(all, dotShape(), canvas.theme.ink, radius);
    for (const auto& [colour, points] : byColour) {
        plot.markers(points, dotShape(), colour, radius - 2.5);
    }
    for (const auto& [ink, cells] : byInk) {
        drawExcessSigns(plot, window, cells, 0.3 * radius, ink);
    }
}

} // namespace

double ringRadius(const MeshWindow& window) {
    return std::clamp(0.2 * window.pixelsPerCell(), 5.2, 9.5);
}

bool isTooSmallToSee(Cell triangle, const MeshWindow& window) {
    return window.mesh().westLength(triangle) * window.pixelsPerCell() < 1.2 * ringRadius(window);
}

std::vector<Drawing::Mark> markField(const Canvas& canvas, const Plot& plot,
                                     const MeshWindow& window, const Picture& picture,
                                     const ColourScale& scale) {
    using Kind = Drawing::Mark::Kind;
    const int index = plot.runs.front();
    const RunFrame& run = picture.frame->runs[index];
    const std::vector<MarkedCell> beyond =
        run.bounds.areLeftBy(run.extremes) ? worstOfBlocks(window, run) : std::vector<MarkedCell>();
    const std::vector<MarkedCell> ringed = ringedTriangles(window, run);
    signCellsBeyond(canvas, plot, window, spacedOut(beyond, window, 0.9 * signSpacing));
    drawRings(canvas, plot, window, ringed, scale);

    const auto markOf = [&](Kind kind, const MarkedCell& one) {
        canvas.drawing.marks.push_back(
            {kind, plot.panel, index, one.value, window.pixelOf(window.centroidOf(one.cell))});
        return canvas.drawing.marks.back();
    };
    for (const MarkedCell& one : ringed) {
        if (one.cell == window.mesh().smallCell()) {
            markOf(Kind::SmallCell, one);
        }
    }
    std::vector<Drawing::Mark> worst;
    if (!beyond.empty()) {
        const auto [lowest, highest] = std::ranges::minmax(beyond, {}, &MarkedCell::excess);
        if (highest.excess > 0) {
            worst.push_back(markOf(Kind::Overshoot, highest));
        }
        if (lowest.excess < 0) {
            worst.push_back(markOf(Kind::Undershoot, lowest));
        }
    }
    return worst;
}

} // namespace cutcell::ramp
