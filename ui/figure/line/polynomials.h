#pragma once

#include "ui/figure/canvas.h"
#include "ui/figure/line/cell_row.h"

namespace cutcell {

/// Whether a state has polynomials, and the row's cells are wide enough to show them.
bool showsPolynomials(const State& state, const PlotArea& plot, const CellRow& row);

Curve polynomialOf(const State& state, const CellColumn& column);

/// The polynomial of k−1 continued through k₁, as DoD uses it.
Curve continuationOf(const State& state, const Mesh& mesh, const CellColumn& smallCell);

} // namespace cutcell
