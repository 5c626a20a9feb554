#pragma once

#include "ui/panels/ramp/parts/field_colours.h"

namespace cutcell::ramp {

/// The radius of the ring round a triangle that is too small to be seen.
double ringRadius(const MeshWindow& window);
bool isTooSmallToSee(Cell triangle, const MeshWindow& window);

/// ▲ and ▼ on cells beyond the bounds, so that these do not rest on colour; and a ring in its
/// colour for each tiny triangle. Where marks would crowd, the worst cell stands for the others.
/// Returns the run's worst overshoot and undershoot in view.
std::vector<Drawing::Mark> markField(const Canvas& canvas, const Plot& plot,
                                     const MeshWindow& window, const Picture& picture,
                                     const ColourScale& scale);

} // namespace cutcell::ramp
