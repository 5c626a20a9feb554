#pragma once

#include "ui/figure/plot/canvas.h"

namespace cutcell {

// The parts of a table of weights, and of the conditions under it.

/// What a cell takes from another in a step: in truth, and in a run.
struct Dependence {
    double trueShare = 0;
    std::optional<double> weight{}; ///< none above degree 0

    [[nodiscard]] bool exists() const { return trueShare != 0 || weight.value_or(0) != 0; }
    [[nodiscard]] bool isMissed() const { return trueShare > 0 && weight == 0.0; }
    [[nodiscard]] bool isWrong() const { return isMissed() || weight.value_or(0) < 0; }
};

inline constexpr double rowNameWidth = 34;
inline constexpr double conditionHeight = 20;

/// Shaded if `weight` is positive, and boxed if it is negative.
void drawWeight(const Canvas& canvas, const QRectF& cell, const QString& entry, double weight);
void drawCondition(const Canvas& canvas, const Condition& condition, const QRectF& row);

/// Why a view that is made of weights is empty.
QString explainNoWeights();

} // namespace cutcell
