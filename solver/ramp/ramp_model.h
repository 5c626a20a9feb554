#pragma once

#include "solver/run/model.h"

namespace cutcell::ramp {

/// The unit square with a ramp through its Cartesian mesh.
const Model& model();

} // namespace cutcell::ramp
