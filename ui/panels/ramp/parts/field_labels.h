#pragma once

#include "ui/figure/plot/label_placer.h"
#include "ui/panels/ramp/parts/mesh_window.h"

namespace cutcell::ramp {

/// Names each overshoot or undershoot, on the ramp if there is room near by, where it covers no
/// data.
void nameExcursions(const Canvas& canvas, const Plot& plot, const MeshWindow& window,
                    const Bounds& bounds, const std::vector<Drawing::Mark>& marks);

void nameBlowUp(const Canvas& canvas, const Plot& plot, int step);

} // namespace cutcell::ramp
