#pragma once

#include "solver/problem/problem.h"
#include "solver/problem/scheme.h"
#include "ui/json/json_writing.h"

namespace cutcell {

// What `analyze` prints of a run. Each is defined in the file of its model.

inline constexpr int mostNegativeWeights = 100;

json::Members analysisOnLine(const Problem& problem, const Scheme& scheme);
json::Members analysisOnRamp(const Problem& problem, const Scheme& scheme, int lastStep);

} // namespace cutcell
