#pragma once

#include "solver/line/analysis/errors.h"

namespace cutcell {

/// A run at one step, in a few numbers.
struct Measures {
    int step = 0;
    Extremes extremes;
    double smallCell = 0;
    double variation = 0; ///< of the averages, round the periodic domain
    double massDrift = 0; ///< the mass minus that of the initial data
    Errors errors;
};

Measures measure(const Experiment& experiment, const Trajectory& run,
                 const Progress& progress = {});

/// A run's measures from step 0 to `lastStep` or its blow-up: every step of a short run, and an
/// even sample of a long one.
std::vector<Measures> historyOf(const Experiment& experiment, const Scheme& scheme, int lastStep,
                                const Progress& progress = {});

/// For each step up to `lastStep`, whether any of the runs is out of bounds.
std::vector<bool> overshootTimes(const Problem& problem, const std::vector<Scheme>& schemes,
                                 int lastStep, const Progress& progress = {});

} // namespace cutcell
