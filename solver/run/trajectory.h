#pragma once

#include "solver/run/stepper.h"
#include "solver/threads/progress.h"

#include <map>
#include <memory>
#include <mutex>
#include <optional>

namespace cutcell {

/// A run that passes this size has blown up.
inline constexpr double blowUpSize = 1e100;

/// What a run on show may spend on checkpoints.
inline constexpr std::size_t checkpointBytesPerRun = std::size_t{40} << 20U;

/// One run through time, which can go to any step. Going back recomputes from a checkpoint.
class Trajectory {
public:
    /// Checkpoints other than the initial state take at most `checkpointBytes`.
    Trajectory(std::unique_ptr<Stepper> stepper, std::shared_ptr<const State> initial,
               std::size_t checkpointBytes = 0);

    /// Goes to `target`, or to the step before the run blows up. After a cancellation the
    /// trajectory stands at some step on the way. `afterStep` may look at each state that is
    /// computed.
    void goTo(int target, const Progress& progress = {},
              const std::function<void()>& afterStep = {});

    [[nodiscard]] int step() const { return m_step; }
    [[nodiscard]] const State& state() const { return m_state; }
    /// The state one step earlier. It may have to be computed again; step() must be above 0.
    [[nodiscard]] const State& previousState(const Progress& progress = {});
    [[nodiscard]] Extremes extremes() const {
        return m_extremes ? *m_extremes : extremesOfAverages(m_state);
    }
    /// Of the averages of all steps up to this one.
    [[nodiscard]] const Extremes& reached() const { return m_reached; }
    /// The first step that passes blowUpSize, once it has been tried.
    [[nodiscard]] std::optional<int> blowUpStep() const { return m_blowUpStep; }
    [[nodiscard]] std::size_t checkpointCount() const { return m_checkpoints.size() - 1; }

private:
    struct Checkpoint {
        std::shared_ptr<const State> state;
        Extremes reached;
    };

    bool advance(bool isSeen);
    void keepCheckpoint();

    std::unique_ptr<Stepper> m_stepper;
    State m_state;
    State m_next;
    std::optional<Extremes> m_extremes; ///< if the last step has found them
    Extremes m_reached;
    bool m_nextIsPrevious = false; ///< the two were swapped by the last step
    int m_step = 0;
    std::optional<int> m_blowUpStep;
    std::map<int, Checkpoint> m_checkpoints;
    std::size_t m_mostCheckpoints;
    int m_checkpointStride = 16;
};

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
