#pragma once

#include "solver/run/model.h"

namespace cutcell {

/// The work that a sweep does at each value, besides finding η and κ.
struct SweepNeeds {
    bool stability = false;
    bool stableLambda = false;
    bool steps = false;    ///< for the small cell and the overshoot; the next two need it too
    bool measures = false; ///< the total variation and the norms
    bool smallCellError = false;

    bool operator==(const SweepNeeds&) const = default;
};

/// One run at one value of a sweep. What was not asked for, does not apply or cannot be computed is
/// NaN.
struct SweepRow {
    std::optional<RunError> failure{};
    double eta = NAN;
    double kappa = NAN;
    std::optional<Verdict> verdict{};
    double spectralRadius = NAN;
    double largestStableLambda = NAN;

    std::optional<int> blewUpAt{}; ///< if set, nothing below is
    double smallCell = NAN;
    double variation = NAN;
    Errors errors{NAN, NAN, NAN};
    // The worst up to this step.
    double overshoot = NAN;      ///< how far any average passed a bound
    double smallCellError = NAN; ///< how far the small cell's was from the exact average
    bool isFarOut = false;       ///< by EarlySteps::farOut
};

/// A problem made ready for the runs of a sweep. For one thread at a time.
class SweptProblem {
public:
    /// With no `lastStep`, the runs last a period.
    SweptProblem(const Model& itsModel, Problem itsProblem, std::optional<int> lastStep)
        : model(itsModel), problem(std::move(itsProblem)),
          m_lastStep(lastStep.value_or(problem.stepsPerPeriod())) {}

    const ExperimentBase& experiment(const Progress& progress);
    /// Those of the picture at this step.
    Bounds boundsAt(int step, const Scheme& scheme, const Progress& progress);
    double exactInSmallCell(int step);

    const Model& model;
    const Problem problem;

private:
    int m_lastStep;
    std::unique_ptr<ExperimentBase> m_experiment;
    std::vector<double> m_exact; ///< of the first steps, which all runs ask for
};

/// A run that stays where it stands, so that its row at the next step costs one step.
class SweptRun {
public:
    SweptRun(std::shared_ptr<SweptProblem> problem, Scheme scheme, SweepNeeds needs)
        : m_problem(std::move(problem)), m_scheme(std::move(scheme)), m_needs(needs) {}

    SweepRow rowAt(int step, const Progress& progress);
    void dropState() { m_trajectory.reset(); }

private:
    [[nodiscard]] SweepRow analyzed(const Progress& progress) const;
    Trajectory& goTo(int step, const Progress& progress);
    void measure(SweepRow& row, int step, const Progress& progress);

    std::shared_ptr<SweptProblem> m_problem;
    Scheme m_scheme;
    SweepNeeds m_needs;
    std::optional<SweepRow> m_ofEveryStep;
    std::optional<Trajectory> m_trajectory;
    double m_worstError = 0; ///< in the small cell, up to the step at which the trajectory stands
};

} // namespace cutcell
