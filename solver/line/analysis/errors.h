#pragma once

#include "solver/line/analysis/experiment.h"

namespace cutcell::line {

/// The norms of the piecewise polynomial minus the exact solution, after `step` steps.
Errors errorsOf(const Experiment& experiment, const State& state, int step,
                const Progress& progress = {});

} // namespace cutcell::line
