#include "solver/run/trajectory.h"

namespace cutcell {
namespace {

constexpr std::size_t enoughCheckpoints = 256;
constexpr int valuesBetweenReports = 50'000;

} // namespace

Trajectory::Trajectory(std::unique_ptr<Stepper> stepper, std::shared_ptr<const State> initial,
                       std::size_t checkpointBytes)
    : m_stepper(std::move(stepper)), m_state(*initial), m_next(m_state.rows(), m_state.cols()),
      m_mostCheckpoints(
          std::min(enoughCheckpoints, checkpointBytes / (m_state.size() * sizeof(double)))) {
    m_stepper->prepare(m_state);
    m_reached = extremesOfAverages(m_state);
    m_extremes = m_reached;
    m_checkpoints[0] = {(m_state == *initial).all() ? std::move(initial)
                                                    : std::make_shared<const State>(m_state),
                        m_reached};
}

void Trajectory::goTo(int target, const Progress& progress,
                      const std::function<void()>& afterStep) {
    if (m_blowUpStep) {
        target = std::min(target, *m_blowUpStep - 1);
    }
    const auto& [checkpointStep, checkpoint] = *std::prev(m_checkpoints.upper_bound(target));
    if (target < m_step || checkpointStep > m_step) {
        m_step = checkpointStep;
        m_state = *checkpoint.state;
        m_reached = checkpoint.reached;
        m_nextIsPrevious = false;
        m_extremes = extremesOfAverages(m_state);
    }
    const int start = m_step;
    const int stepsBetweenReports = 1 + valuesBetweenReports / static_cast<int>(m_state.size());
    while (m_step < target && advance(m_step + 1 == target)) {
        if (afterStep) {
            afterStep();
        }
        if (m_step % stepsBetweenReports == 0) {
            progress.report(static_cast<double>(m_step - start) / (target - start));
        }
    }
}

const State& Trajectory::previousState(const Progress& progress) {
    if (!m_nextIsPrevious) {
        goTo(m_step - 1, progress);
        advance(true);
    }
    return m_next;
}

bool Trajectory::advance(bool isSeen) {
    m_nextIsPrevious = false;
    m_stepper->startFrom(m_step);
    const Extremes extremes =
        isSeen ? m_stepper->step(m_state, m_next) : m_stepper->stepUnseen(m_state, m_next);
    if (!(extremes.magnitude() <= blowUpSize)) {
        m_blowUpStep = m_step + 1;
        return false;
    }
    m_state.swap(m_next);
    m_nextIsPrevious = true;
    m_extremes = isSeen ? std::optional(extremes) : std::nullopt;
    m_reached.include(extremes);
    ++m_step;
    if (m_mostCheckpoints > 0 && m_step % m_checkpointStride == 0) {
        keepCheckpoint();
    }
    return true;
}

/// When the budget is full, every other checkpoint goes, so the rest stay evenly spread.
void Trajectory::keepCheckpoint() {
    if (m_checkpoints.contains(m_step)) {
        return;
    }
    if (checkpointCount() == m_mostCheckpoints) {
        m_checkpointStride *= 2;
        std::erase_if(m_checkpoints,
                      [this](const auto& kept) { return kept.first % m_checkpointStride != 0; });
    }
    if (m_step % m_checkpointStride == 0) {
        m_checkpoints[m_step] = {std::make_shared<const State>(m_state), m_reached};
    }
}

std::shared_ptr<const State> Snapshots::of(const Trajectory& run) {
    if (m_step == run.step()) {
        return m_latest;
    }
    std::unique_ptr<State> copy;
    {
        const std::scoped_lock lock(m_spare->mutex);
        copy = m_spare->state ? std::move(m_spare->state) : std::make_unique<State>();
    }
    *copy = run.state();
    const auto giveBack = [spare = m_spare](State* state) {
        const std::scoped_lock lock(spare->mutex);
        spare->state.reset(state);
    };
    m_latest = std::shared_ptr<State>(copy.release(), giveBack);
    m_step = run.step();
    return m_latest;
}

} // namespace cutcell
