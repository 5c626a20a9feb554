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
    [[nodiscard]] double longerBar() const {
        return std::clamp(std::abs(weight.value_or(0)), std::min(trueShare, 1.0), 1.0);
    }
    [[nodiscard]] bool isWrong() const { return isMissed() || weight.value_or(0) < 0; }
};

/// Writes true shares and weights, so that each pair is told apart and only a zero reads as one.
class ShareNumbers {
public:
    ShareNumbers(const std::vector<Dependence>& dependences, int decimals);

    [[nodiscard]] QString ofShare(const Dependence& dependence) const;
    [[nodiscard]] QString ofWeight(const Dependence& dependence) const;

private:
    NumberColumn m_column;
};

/// A number that ends at `foot`, and from there a bar that fills `room` for a size of 1.
void drawShareBar(const Canvas& canvas, QPointF foot, double value, const QString& text,
                  const TextStyle& style, const QColor& colour, double room);

inline constexpr double rowNameWidth = 36;
inline constexpr double conditionHeight = 20;

/// Shaded if `weight` is positive, and boxed if it is negative.
void drawWeight(const Canvas& canvas, const QRectF& cell, const QString& entry, double weight);
void drawCondition(const Canvas& canvas, const Condition& condition, const QRectF& row);

/// Why a view that is made of weights is empty.
QString explainNoWeights();

} // namespace cutcell
