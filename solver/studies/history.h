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

} // namespace cutcell
