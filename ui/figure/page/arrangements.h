#pragma once

#include "ui/figure/page/blocks.h"
#include "ui/panels/panel.h"

namespace cutcell {

/// The ways to lay out a scene's header, table and panels, the most wanted first. None depends on
/// the step.
///
/// The main panels stand one under the other, a field at their left, and the panels that say why
/// at their right. The table stands beside the whole domain, above a column, or under the header.
std::vector<Block> arrangementsOf(const Scene& scene, const FigureStyle& style);

Margins marginsOf(const Scene& scene, const FigureStyle& style);

} // namespace cutcell
