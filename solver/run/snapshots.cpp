#include "solver/run/snapshots.h"

namespace cutcell {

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
