#pragma once

#include "ui/panels/line/parts/line_picture.h"

// The selected run's matrix round the cut, in words. All of these need its weights, so degree 0.

namespace cutcell::line {

/// The view's form, except that a scheme that has no symbols shows B.
MatrixForm shownForm(const Scene& scene);
/// One for each MatrixForm.
QStringList matrixTitles();
/// Of the shown form. Where M is not diagonal, the widths times the weights are not B.
QString matrixTitle(const Picture& picture);

/// An entry of B if the shown form is B, and otherwise the weight.
double matrixValue(const Picture& picture, const Weights& weights, int row, int column);

/// An entry of the shown form; "0" where the weight is zero by structure. Cells are offsets from
/// k₁.
QString matrixEntry(const Picture& picture, const Weights& weights, int row, int column);

QString matrixSymbols(const Scene& scene, int row, int column);

/// The 5×5 block as a LaTeX array.
QString matrixAsLatex(const Picture& picture, const Weights& weights);

/// The selected cell's next value, from the weights and the values on show.
QString updateText(const Picture& picture, const Weights& weights);

} // namespace cutcell::line
