#pragma once

#include "solver/run/model.h"

namespace cutcell {

/// The periodic line with one cut cell.
const Model& lineModel();

std::unique_ptr<FrameSolver> makeLineFrameSolver();

} // namespace cutcell
