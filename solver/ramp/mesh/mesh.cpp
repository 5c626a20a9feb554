#include "solver/ramp/mesh/mesh.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace cutcell::ramp {
namespace {

/// A node that is this near the ramp is on it, or round-off would give it a phantom cell.
double roundOffOfHeights(int cells) {
    return 4 * std::numeric_limits<double>::epsilon() * cells;
}

double slopeOf(double degrees) {
    return degrees == 45 ? 1
                         : std::tan(degrees * std::numbers::pi / 180); // tan 45° falls short of 1
}

} // namespace

Mesh::Mesh(const Problem& problem)
    : m_cells(problem.cells), m_slope(slopeOf(problem.cut.at("angle"))),
      m_flow(Point(1, m_slope).normalized()) {
    if (const auto start = problem.value("ramp-start")) {
        // A ramp right through the corner would have a triangle without an L, and one without a P.
        m_heightOfAnchor = std::max(m_slope * m_cells * *start, 4 * roundOffOfHeights(m_cells));
    } else {
        // T hangs from a node near the middle of a ramp that starts at about x₀ = 0.2.
        constexpr double roughStart = 0.2;
        const int middle = m_cells / 2;
        const int j =
            std::max(1, static_cast<int>(std::lround(m_slope * (middle - roughStart * m_cells))));
        m_anchor = {std::max(middle, static_cast<int>(j / m_slope) + 1), j};
        m_heightOfAnchor = std::min(std::sqrt(2 * m_slope * problem.alpha()), m_slope);
        m_smallCell = m_anchor.south();
    }
    listCells();
    if (!m_smallCell && !m_triangles.empty()) {
        const auto x = problem.value("triangle-at");
        m_smallCell = std::ranges::min(m_triangles, {}, [&](Cell cell) {
            return x ? std::abs(cell.i - *x * m_cells) : fractionOf(cell);
        });
    }
}

void Mesh::listCells() {
    int full = 0; // each row has at least as many as the one below
    for (int j = 0; j < m_cells; ++j) {
        while (full < m_cells && shapeOf({full, j}) == Shape::Full) {
            ++full;
        }
        int wet = full;
        for (; wet < m_cells && shapeOf({wet, j}) != Shape::Dry; ++wet) {
            m_cutCells.push_back({wet, j});
            if (shapeOf({wet, j}) == Shape::Triangle) {
                m_triangles.push_back({wet, j});
            }
        }
        m_fullCells.push_back(full);
        m_lowestWetRows.resize(wet, j);
        m_rowStarts.push_back(m_rowStarts.back() + wet);
    }
}

double Mesh::start() const {
    return (m_anchor.i - (m_anchor.j - m_heightOfAnchor) / m_slope) / m_cells;
}

double Mesh::heightOf(int i, int j) const {
    const double height = m_heightOfAnchor + ((j - m_anchor.j) - m_slope * (i - m_anchor.i));
    return std::abs(height) <= roundOffOfHeights(m_cells) ? 0 : height;
}

Cell Mesh::cellAt(int index) const {
    const auto row = std::prev(std::ranges::upper_bound(m_rowStarts, index));
    return {index - *row, static_cast<int>(row - m_rowStarts.begin())};
}

bool Mesh::isWet(Cell cell) const {
    return !cell.isOutside() && cell.j < m_cells && cell.i < wetCellsInRow(cell.j);
}

Shape Mesh::shapeOf(Cell cell) const {
    const auto [i, j] = cell;
    if (heightOf(i + 1, j) >= 0) {
        return Shape::Full;
    }
    if (heightOf(i, j) > 0) {
        return Shape::Pentagon;
    }
    if (heightOf(i + 1, j + 1) > 0) {
        return Shape::Trapezoid;
    }
    return heightOf(i, j + 1) > 0 ? Shape::Triangle : Shape::Dry;
}

double Mesh::westLength(Cell cell) const {
    return heightOf(cell.i, cell.j) >= 0 ? 1 : std::max(0.0, heightOf(cell.i, cell.j + 1));
}

double Mesh::southLength(Cell cell) const {
    return heightOf(cell.i + 1, cell.j) >= 0 ? 1
                                             : std::max(0.0, heightOf(cell.i, cell.j)) / m_slope;
}

double Mesh::fractionOf(Cell cell) const {
    const double northWest = heightOf(cell.i, cell.j + 1);
    const double southEast = heightOf(cell.i + 1, cell.j);
    switch (shapeOf(cell)) {
    case Shape::Full:
        return 1;
    case Shape::Pentagon:
        return 1 - southEast * southEast / (2 * m_slope);
    case Shape::Trapezoid:
        return northWest - m_slope / 2;
    case Shape::Triangle:
        return northWest * northWest / (2 * m_slope);
    default:
        return 0;
    }
}

Polygon Mesh::polygonOf(Cell cell) const {
    const double east = westLength({cell.i + 1, cell.j});
    Polygon corners{{0, 0}, {0, -westLength(cell)}};
    if (southLength(cell) > 0) {
        corners.emplace_back(southLength(cell), -1);
    }
    if (east > 0 && shapeOf(cell) != Shape::Full) {
        corners.emplace_back(1, -east);
    }
    corners.emplace_back(southLength(cell.north()), 0);
    return corners;
}

} // namespace cutcell::ramp
