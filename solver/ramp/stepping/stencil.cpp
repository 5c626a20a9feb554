#include "solver/ramp/stepping/stencil.h"

namespace cutcell::ramp {
namespace {

Row upwindRow(Cell cell, const Point& fromWestAndSouth) {
    Row row{{cell.west(), fromWestAndSouth.x()}, {cell, 1 - fromWestAndSouth.sum()}};
    if (fromWestAndSouth.y() > 0) {
        row[cell.south()] = fromWestAndSouth.y();
    }
    return row;
}

} // namespace

Row combined(double a, const Row& one, double b, const Row& other) {
    Row sum;
    for (const auto& [cell, weight] : one) {
        sum[cell] += a * weight;
    }
    for (const auto& [cell, weight] : other) {
        sum[cell] += b * weight;
    }
    return sum;
}

Stencil Stencil::upwind(const Mesh& mesh, double lambda) {
    Stencil stencil{lambda * mesh.flow(), {}};
    for (const Cell cell : mesh.cutCells()) {
        const Point lengths(mesh.westLength(cell), mesh.southLength(cell));
        stencil.rows[cell] =
            upwindRow(cell, stencil.fromWestAndSouth.cwiseProduct(lengths) / mesh.fractionOf(cell));
    }
    return stencil;
}

Row Stencil::rowOf(Cell cell) const {
    const auto own = rows.find(cell);
    return own != rows.end() ? own->second : upwindRow(cell, fromWestAndSouth);
}

} // namespace cutcell::ramp
