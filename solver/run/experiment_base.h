#pragma once

#include "solver/run/frame.h"
#include "solver/run/trajectory.h"

namespace cutcell {

/// What a model puts into the table of its cell averages.
struct CellColumns {
    std::string_view names; ///< of the columns between `cell` and `average`
    std::function<std::string(int cell)> placeOf;
    std::string_view coefficientNames;
    /// The coefficients of a cell beyond its average.
    std::function<std::vector<double>(const State&, int cell)> coefficientsOf;
};

/// Adds a run's verdict and the model's details to its frame, step after step. The trajectory
/// stands at the step on show.
using RunAnalyst =
    std::function<void(RunFrame&, Trajectory&, const FrameRequest&, const Progress&)>;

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

    /// Its row in a state; none if the mesh has no small cell.
    [[nodiscard]] virtual std::optional<int> smallCell() const = 0;
    /// The average of the exact solution over that cell. An InputError where a formula fails.
    [[nodiscard]] virtual double exactInSmallCell(int step) const = 0;

    /// A frame that has no runs yet.
    [[nodiscard]] virtual Frame frameAt(int step) const = 0;
    /// It must not outlive the experiment.
    [[nodiscard]] virtual RunAnalyst analystOf(const Scheme& scheme) const = 0;
    [[nodiscard]] virtual CellColumns cellColumns() const = 0;
};

} // namespace cutcell
