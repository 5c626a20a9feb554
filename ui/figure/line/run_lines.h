#pragma once

#include "ui/figure/label_placer.h"
#include "ui/figure/line/comparison.h"

namespace cutcell {

inline constexpr double mainLineWidth = 2.2; ///< of the dark line, and of a lone run
inline constexpr double thinLineWidth = 1.5;

/// One dark line where runs agree, and a thin one in its colour where a run parts from it.
void drawRunLines(const Canvas& canvas, const Picture& picture, const Plot& plot,
                  const Comparison& comparison, LabelPlacer& labels);

/// Draws a curve of steps or of polynomials, and records it as the trace of `run`.
void drawTrace(const Canvas& canvas, const Plot& plot, int run, const Curve& curve,
               const QPen& pen);

} // namespace cutcell
