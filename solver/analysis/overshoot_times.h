#pragma once

#include "solver/experiment.h"

namespace cutcell {

/// How far a whole-run study goes: to the last step if that takes about a second, and otherwise
/// far enough to pass `shownStep`. It grows by doubling, so playback seldom restarts a study.
int studyHorizon(const Problem& problem, const std::vector<Scheme>& schemes, int shownStep,
                 int lastStep);

/// For each step up to `lastStep`, whether any of the runs is out of bounds.
std::vector<bool> overshootTimes(const Experiment& experiment, const std::vector<Scheme>& schemes,
                                 int lastStep, const Progress& progress = {});

} // namespace cutcell
