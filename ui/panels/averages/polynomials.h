#pragma once

#include "ui/figure/plot/canvas.h"
#include "ui/panels/averages/cell_row.h"

namespace cutcell {

/// Whether a state has polynomials, and the row's cells are wide enough to show them.
bool showsPolynomials(const State& state, const PlotArea& plot, const CellRow& row);

Curve polynomialOf(const State& state, const CellColumn& column);

/// The polynomial of the cell before, continued through a small cell of width α, as DoD uses it.
Curve continuationOf(const State& state, int cellBefore, double alpha, const CellColumn& smallCell);

} // namespace cutcell
