#pragma once

#include "solver/core/state.h"
#include "solver/line/mesh/mesh.h"
#include "ui/figure/drawing.h"

namespace cutcell {

/// Cells side by side along a plot's x axis: one cell, or all that fall into one pixel.
struct CellColumn {
    double left;
    double right;
    int firstCell;
    int cellCount;
    bool isSmallCell;
};
using CellRow = std::vector<CellColumn>;

/// The cells that a plot of the whole domain shows, thinned out to its pixels. k₁ always has a
/// column of its own.
CellRow cellsInView(const Mesh& mesh, const PlotArea& plot);

/// The least and the greatest average in each column.
std::vector<Extremes> columnExtremes(const State& state, const CellRow& row);

/// The outline of the cell averages, in pixels and cut to the plot.
QPolygonF stepOutline(const PlotArea& plot, const CellRow& row,
                      const std::vector<Extremes>& values);

} // namespace cutcell
