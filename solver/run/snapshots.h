#pragma once

#include "solver/run/trajectory.h"

#include <mutex>

namespace cutcell {

/// Copies of a run's state, for frames that other threads read. A copy that nobody holds any more
/// is written over, since on a fine mesh fresh memory costs more than the step.
class Snapshots {
public:
    /// The same copy for as long as `run` stands at one step.
    std::shared_ptr<const State> of(const Trajectory& run);

private:
    /// It outlives the run if a copy does.
    struct Spare {
        std::mutex mutex;
        std::unique_ptr<State> state;
    };

    std::shared_ptr<Spare> m_spare = std::make_shared<Spare>();
    std::shared_ptr<const State> m_latest;
    int m_step = -1;
};

} // namespace cutcell
