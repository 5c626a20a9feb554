#include "ui/panels/averages/polynomials.h"

namespace cutcell {
namespace {

/// The polynomial of `cell` for ξ in `xi`, stretched over the column.
void appendPolynomial(Curve& curve, const State& state, int cell, Interval xi,
                      const CellColumn& column) {
    const int segments = state.cols() == 2 ? 1 : 16;
    for (int i = 0; i <= segments; ++i) {
        const double share = static_cast<double>(i) / segments;
        curve.push_back({std::lerp(column.left, column.right, share),
                         valueAt(state, cell, std::lerp(xi.low, xi.high, share))});
    }
}

} // namespace

bool showsPolynomials(const State& state, const PlotArea& plot, const CellRow& row) {
    return state.cols() > 1 && 4 * static_cast<double>(row.size()) < plot.rect.width();
}

Curve polynomialOf(const State& state, const CellColumn& column) {
    Curve curve;
    appendPolynomial(curve, state, column.firstCell, {-1, 1}, column);
    return curve;
}

Curve continuationOf(const State& state, int cellBefore, double alpha,
                     const CellColumn& smallCell) {
    Curve curve;
    appendPolynomial(curve, state, cellBefore, {1, 1 + 2 * alpha}, smallCell);
    return curve;
}

} // namespace cutcell
