#pragma once

#include "solver/run/model.h"

namespace cutcell {

/// A run's measures from step 0 to `lastStep` or its blow-up: every step of a short run, and an
/// even sample of a long one.
std::vector<Measures> historyOf(const ExperimentBase& experiment, const Scheme& scheme,
                                int lastStep, const Progress& progress = {});

/// For each step up to `lastStep`, whether any of the runs is out of bounds.
std::vector<bool> overshootTimes(const Model& model, const Problem& problem,
                                 const std::vector<Scheme>& schemes, int lastStep,
                                 const Progress& progress = {});

/// How many steps a frame may look ahead without a slider feeling it.
int lookAheadSteps(int cells, const Scheme& scheme, int lastStep);

/// The bounds, and the values of the first `steps` steps. It ends before a step that is so far out
/// that no axis would make room for it.
Extremes earlyRangeOf(Trajectory& trajectory, int steps, const Bounds& bounds);

/// Up to the step at which the run stands.
Growth growthOf(const Trajectory& run, const Bounds& bounds);

} // namespace cutcell
