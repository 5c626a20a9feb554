#pragma once

#include "solver/core/state.h"
#include "solver/line/mesh/mesh.h"

// At degree 1, the polynomial of cell j runs from m_j − s_j to m_j + s_j.

namespace cutcell {

/// The MC limiter: s_j ← minmod(s_j, m_{j+1} − m_j, m_j − m_{j−1}).
void limitSlopes(State& state);

/// DoD uses the polynomial of k−1 as far as the cut, so it must lie between the two means there
/// too.
void limitSlopeBeforeCut(State& state, const Mesh& mesh);

} // namespace cutcell
