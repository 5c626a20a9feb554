#pragma once

#include "solver/run/model.h"

namespace cutcell {

/// The unit square with a ramp through its Cartesian mesh.
const Model& rampModel();

} // namespace cutcell
