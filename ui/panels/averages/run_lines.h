#pragma once

#include "ui/figure/plot/label_placer.h"
#include "ui/panels/averages/agreement.h"
#include "ui/panels/averages/comparison.h"

namespace cutcell {

/// One dark line where runs agree, and a thin one in its colour where a run parts from it.
void drawRunLines(const Canvas& canvas, const Picture& picture, const Plot& plot,
                  const Comparison& comparison, LabelPlacer& labels);

/// Draws a curve of steps or of polynomials, and records it as the trace of `run`.
void drawTrace(const Canvas& canvas, const Plot& plot, int run, const Curve& curve,
               const QPen& pen);

} // namespace cutcell
