#pragma once

#include "solver/model/initial_data.h"
#include "solver/schemes/scheme.h"
#include "solver/stepping/trajectory.h"

namespace cutcell {

/// A problem made ready to run: its mesh, its initial data and their bounds.
class Experiment {
public:
    explicit Experiment(const Problem& problem, const Progress& progress = {});

    [[nodiscard]] const Problem& problem() const { return m_problem; }
    [[nodiscard]] const Mesh& mesh() const { return m_mesh; }
    [[nodiscard]] const Profile& profile() const { return *m_profile; }
    [[nodiscard]] const Bounds& bounds() const { return m_bounds; }

    /// A run of `scheme`, standing at step 0.
    [[nodiscard]] Trajectory start(const Scheme& scheme, std::size_t checkpointBytes = 0) const;

private:
    Problem m_problem;
    Mesh m_mesh;
    std::unique_ptr<Profile> m_profile;
    std::shared_ptr<const State> m_averages;
    Bounds m_bounds;
};

} // namespace cutcell
