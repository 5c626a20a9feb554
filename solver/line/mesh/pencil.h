#pragma once

#include "solver/line/mesh/mesh.h"
#include "solver/run/state.h"

namespace cutcell::line {

/// The drawn data that have these cell averages.
DrawnData drawnFrom(const State& averages, const Mesh& mesh);

/// Gives one cell a value, and leaves all others as they are.
void drawCell(DrawnData& drawn, const Mesh& mesh, int cell, double value);

} // namespace cutcell::line
