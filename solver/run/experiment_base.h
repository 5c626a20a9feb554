#pragma once

#include "solver/problem/scheme.h"
#include "solver/run/trajectory.h"

namespace cutcell {

/// A run at one step, in a few numbers.
struct Measures {
    int step = 0;
    Extremes extremes;
    double smallCell = 0; ///< NaN if there is none
    double variation = 0; ///< of the averages, round a periodic domain
    double massDrift = 0; ///< the mass minus that of the initial data, on a periodic domain
    Errors errors;
};

/// A model's problem, made ready to run. For one thread at a time.
class ExperimentBase {
public:
    virtual ~ExperimentBase() = default;

    /// A run of `scheme`, standing at step 0.
    [[nodiscard]] virtual Trajectory start(const Scheme& scheme, std::size_t checkpointBytes = 0,
                                           const Progress& progress = {}) const = 0;
    /// What a monotone run would not leave in `lastStep` steps.
    [[nodiscard]] virtual Bounds boundsUpTo(const Scheme& scheme, int lastStep,
                                            const Progress& progress = {}) const = 0;
    [[nodiscard]] virtual Measures measure(const Trajectory& run,
                                           const Progress& progress = {}) const = 0;
};

} // namespace cutcell
