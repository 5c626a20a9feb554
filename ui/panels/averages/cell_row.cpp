#include "ui/panels/averages/cell_row.h"

namespace cutcell {

CellRow thinnedRow(int first, int end, int smallCell, double pixels,
                   const std::function<double(int cell)>& leftOf) {
    const int perColumn = 1 + static_cast<int>((end - first) / pixels);
    CellRow row;
    for (int cell = first; cell < end; cell += row.back().cellCount) {
        const int stop = cell <= smallCell ? std::max(smallCell, cell + 1) : end;
        const int count = std::min({perColumn, stop - cell, end - cell});
        row.push_back({leftOf(cell), leftOf(cell + count), cell, count, cell == smallCell});
    }
    return row;
}

std::vector<Extremes> columnExtremes(const State& state, const CellRow& row) {
    std::vector<Extremes> values;
    values.reserve(row.size());
    for (const CellColumn& column : row) {
        values.push_back(extremesOf(&state(column.firstCell, 0), column.cellCount));
    }
    return values;
}

void appendStep(Curve& outline, const CellColumn& column, const Extremes& values) {
    const auto goTo = [&](double x, double u) {
        const std::size_t count = outline.size();
        if (count > 1 && outline[count - 1].u == u && outline[count - 2].u == u) {
            outline.back().x = x; // a level stretch is one segment
        } else {
            outline.push_back({x, u});
        }
    };
    const double level = outline.empty() ? values.least : outline.back().u;
    const bool rises = level - values.least < values.greatest - level; // to the nearer end first
    if (values.least < values.greatest) {
        goTo(column.left, rises ? values.least : values.greatest);
    }
    goTo(column.left, rises ? values.greatest : values.least);
    goTo(column.right, outline.back().u);
}

void appendGap(Curve& curve) {
    if (!curve.empty() && !std::isnan(curve.back().u)) {
        curve.push_back({curve.back().x, qQNaN()});
    }
}

Curve stepOutline(const CellRow& row, const std::vector<Extremes>& values) {
    Curve outline;
    for (std::size_t i = 0; i < row.size(); ++i) {
        appendStep(outline, row[i], values[i]);
    }
    return outline;
}

Interval barSpan(const PlotArea& plot, const CellColumn& column) {
    const double pixel = plot.x.length() / plot.rect.width();
    const double slit = column.right - column.left > 14 * pixel ? 0.9 * pixel : 0;
    return {std::clamp(column.left + slit, plot.x.low, plot.x.high),
            std::clamp(column.right - slit, plot.x.low, plot.x.high)};
}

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
