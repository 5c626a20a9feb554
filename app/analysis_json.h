#pragma once

#include "solver/core/problem.h"
#include "solver/core/scheme.h"
#include "ui/scene/json_writing.h"

namespace cutcell {

// What `analyze` prints of a run. Each is defined in the file of its model.

inline constexpr int mostNegativeWeights = 100;

json::Members analysisOnLine(const Problem& problem, const Scheme& scheme);
json::Members analysisOnRamp(const Problem& problem, const Scheme& scheme, int lastStep);

} // namespace cutcell
