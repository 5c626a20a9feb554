#pragma once

#include "solver/run/model.h"

namespace cutcell::line {

/// The periodic line with one cut cell.
const Model& model();

std::unique_ptr<FrameSolver> makeLineFrameSolver();

} // namespace cutcell::line
