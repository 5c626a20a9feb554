#pragma once

#include "solver/ramp/mesh/initial_data.h"
#include "solver/run/experiment_base.h"

namespace cutcell::ramp {

/// Linear advection along a ramp through a Cartesian mesh.
class Experiment final : public ExperimentBase {
public:
    explicit Experiment(const Problem& problem);

    [[nodiscard]] const Problem& problem() const { return m_problem; }
    [[nodiscard]] const Mesh& mesh() const { return m_mesh; }
    [[nodiscard]] Trajectory start(const Scheme& scheme, std::size_t checkpointBytes = 0,
                                   const Progress& progress = {}) const override;
    /// Of the initial averages, and of the inflow's means that the steps take. At degree 1 they
    /// hold u₀ itself too.
    [[nodiscard]] Bounds boundsUpTo(const Scheme& scheme, int lastStep,
                                    const Progress& progress = {}) const override;
    [[nodiscard]] Measures measure(const Trajectory& run,
                                   const Progress& progress = {}) const override;

    [[nodiscard]] std::optional<int> smallCell() const override;
    [[nodiscard]] double exactInSmallCell(int step) const override;

    // These three are defined in ramp_frame.cpp.
    [[nodiscard]] Frame frameAt(int step) const override;
    [[nodiscard]] RunAnalyst analystOf(const Scheme& scheme) const override;
    [[nodiscard]] CellColumns cellColumns() const override;

private:
    const std::shared_ptr<const State>& initialState(int degree, const Progress& progress) const;

    Problem m_problem;
    Mesh m_mesh;
    std::shared_ptr<const ExactSolution> m_exact;
    // What the runs share, computed for the first that asks.
    mutable std::array<std::shared_ptr<const State>, 2> m_initialStates; ///< by degree
    mutable std::map<std::pair<int, int>, Bounds> m_bounds; ///< by degree and last step
};

} // namespace cutcell::ramp
