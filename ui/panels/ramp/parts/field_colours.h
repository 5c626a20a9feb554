#pragma once

#include "ui/figure/plot/colour_scale.h"
#include "ui/panels/ramp/parts/mesh_window.h"
#include "ui/panels/ramp/parts/ramp_picture.h"

namespace cutcell::ramp {

/// One scale for all of these runs.
ColourScale colourScaleOf(const Theme& theme, const Picture& picture, const std::vector<int>& runs);

/// Colours the cells in view, and draws the mesh and the ramp over them. A cut cell is painted as
/// its whole square, of which the ramp then covers the dry part.
void drawField(const Canvas& canvas, const Plot& plot, const MeshWindow& window,
               const RunFrame& run, const ColourScale& scale);

/// Dark or light, whichever can be read on `colour`.
QColor inkOn(const QColor& colour);

} // namespace cutcell::ramp
