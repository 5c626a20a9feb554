#pragma once

#include "solver/verdicts/verdict.h"
#include "ui/figure/plot/canvas.h"

namespace cutcell {

// The parts of a table of weights, and of the conditions under it.

inline constexpr double rowNameWidth = 34;
inline constexpr double conditionHeight = 20;

/// Shaded if `weight` is positive, and boxed if it is negative.
void drawWeight(const Canvas& canvas, const QRectF& cell, const QString& entry, double weight);
void drawCondition(const Canvas& canvas, const Condition& condition, const QRectF& row);

/// Why a view that is made of weights is empty.
QString explainNoWeights();

} // namespace cutcell
