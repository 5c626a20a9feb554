#pragma once

#include "solver/run/model.h"

namespace cutcell::line {

/// The periodic line with one cut cell.
const Model& model();

} // namespace cutcell::line
