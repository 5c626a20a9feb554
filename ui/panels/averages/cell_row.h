#pragma once

#include "ui/figure/plot/canvas.h"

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

/// The cells from `first` to before `end`, thinned out to `pixels`. The small cell always has a
/// column of its own.
CellRow thinnedRow(int first, int end, int smallCell, double pixels,
                   const std::function<double(int cell)>& leftOf);

/// The least and the greatest average in each column.
std::vector<Extremes> columnExtremes(const State& state, const CellRow& row);

/// Continues an outline of steps over a column, through both its extremes.
void appendStep(Curve& outline, const CellColumn& column, const Extremes& values);
void appendGap(Curve& curve);
Curve stepOutline(const CellRow& row, const std::vector<Extremes>& values);

/// What is in view of the column, without the slit that parts wide bars.
Interval barSpan(const PlotArea& plot, const CellColumn& column);

/// Whether a state has polynomials, and the row's cells are wide enough to show them.
bool showsPolynomials(const State& state, const PlotArea& plot, const CellRow& row);

Curve polynomialOf(const State& state, const CellColumn& column);

/// The polynomial of the cell before, continued through a small cell of width α, as DoD uses it.
Curve continuationOf(const State& state, int cellBefore, double alpha, const CellColumn& smallCell);

} // namespace cutcell
