#pragma once

#include "ui/figure/page/blocks.h"
#include "ui/figure/plot/canvas.h"
#include "ui/panels/picture.h"

namespace cutcell {

inline constexpr std::string_view headerName = "header";

/// Widens `held` to this scene's parameters.
void holdHeader(HeldRoom& held, const Scene& scene, const Lettering& lettering);
/// The header in one line, and in two. Neither depends on the step.
std::vector<Block> headerBlocks(const Scene& scene, const FigureStyle& style);
/// The title, the scheme if all runs share it, the parameters and the time.
void drawHeader(const Canvas& canvas, const Picture& picture, const QRectF& area);

} // namespace cutcell
