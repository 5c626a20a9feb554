#pragma once

#include "solver/line/mesh/initial_data.h"
#include "solver/line/schemes/line_scheme.h"
#include "solver/run/experiment_base.h"

namespace cutcell::line {

/// A problem made ready to run: its mesh, its initial data and their bounds. For one thread at a
/// time.
class Experiment final : public ExperimentBase {
public:
    explicit Experiment(const Problem& problem, const Progress& progress = {});

    [[nodiscard]] const Problem& problem() const { return m_problem; }
    [[nodiscard]] const Mesh& mesh() const { return m_mesh; }
    [[nodiscard]] const Profile& profile() const { return *m_profile; }
    [[nodiscard]] const State& averages() const { return *m_averages; }
    /// At degree 0 the extremes of the initial averages; above, those of u₀.
    [[nodiscard]] const Bounds& bounds(const Scheme& scheme) const;

    [[nodiscard]] Trajectory start(const Scheme& scheme, std::size_t checkpointBytes = 0,
                                   const Progress& progress = {}) const override;
    [[nodiscard]] Bounds boundsUpTo(const Scheme& scheme, int /*lastStep*/,
                                    const Progress& /*progress*/) const override {
        return bounds(scheme);
    }
    [[nodiscard]] Measures measure(const Trajectory& run, const Progress& progress) const override;

    [[nodiscard]] std::optional<int> smallCell() const override { return m_mesh.smallCell(); }
    [[nodiscard]] double exactInSmallCell(int step) const override;

    // These three are defined in line_frame.cpp.
    [[nodiscard]] Frame frameAt(int step) const override;
    [[nodiscard]] RunAnalyst analystOf(const Scheme& scheme) const override;
    [[nodiscard]] CellColumns cellColumns() const override;

private:
    Problem m_problem;
    Mesh m_mesh;
    std::unique_ptr<Profile> m_profile;
    std::shared_ptr<const State> m_averages;
    Bounds m_averageBounds;
    Bounds m_exactBounds; ///< of u₀ itself
};

/// The norms of the piecewise polynomial minus the exact solution, after `step` steps.
Errors errorsOf(const Experiment& experiment, const State& state, int step,
                const Progress& progress = {});

} // namespace cutcell::line
