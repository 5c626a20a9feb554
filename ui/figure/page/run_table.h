#pragma once

#include "ui/figure/page/blocks.h"
#include "ui/figure/plot/canvas.h"
#include "ui/panels/picture.h"

namespace cutcell {

// The table of runs: marker, name, the value in the small cell and the verdict, and the exact value
// as its last row. Its columns have their room whatever the step.

inline constexpr std::string_view runTableName = "runs";
inline constexpr std::string_view runLineName = "lone run";

/// Widens `held` to the scene's names, and to values that are written like these.
void holdRunTable(HeldRoom& held, const Scene& scene, const Lettering& lettering,
                  const NumberColumn& values = NumberColumn());

Block runTableBlock(const Scene& scene, const FigureStyle& style);
/// The same in one line, for a lone run.
Block runLineBlock(const Scene& scene, const FigureStyle& style);

/// A slide that asks to predict keeps the verdicts back until the first step is taken.
void drawRunTable(const Canvas& canvas, const Picture& picture, const QRectF& area);
void drawRunLine(const Canvas& canvas, const Picture& picture, const QRectF& area);

} // namespace cutcell
