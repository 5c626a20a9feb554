#include "solver/studies/swept_run.h"

#include "solver/run/frame_solver.h"
#include "solver/studies/verdict_search.h"

namespace cutcell {

const ExperimentBase& SweptProblem::experiment(const Progress& progress) {
    if (!m_experiment) {
        m_experiment = model.makeExperiment(problem, progress);
    }
    return *m_experiment;
}

Bounds SweptProblem::boundsAt(int step, const Scheme& scheme, const Progress& progress) {
    return experiment(progress).boundsUpTo(
        scheme, stepsOfBounds(problem, step, std::max(step, m_lastStep)), progress);
}

double SweptProblem::exactInSmallCell(int step) {
    constexpr int mostKept = 10'000;
    if (step < std::ssize(m_exact)) {
        return m_exact[step];
    }
    const double exact = exactInSmallCellOf(experiment({}), step);
    if (step == std::ssize(m_exact) && step < mostKept) {
        m_exact.push_back(exact);
    }
    return exact;
}

SweepRow SweptRun::rowAt(int step, const Progress& progress) {
    SweepRow row;
    row.failure = failureOf([&] {
        if (!m_ofEveryStep) {
            m_ofEveryStep = analyzed(progress.part(0, 100));
        }
        row = *m_ofEveryStep;
        if (m_needs.steps) {
            measure(row, step, progress);
        }
    });
    return row;
}

SweepRow SweptRun::analyzed(const Progress& progress) const {
    const Model& model = m_problem->model;
    const Problem& problem = m_problem->problem;
    SweepRow row;
    if (m_scheme.type().hasEta() && !model.smallCellsOf(problem).empty()) {
        const Penalty penalty = m_scheme.etaRule().penaltyOn(model.smallCellOf(problem));
        row.eta = penalty.eta;
        row.kappa = penalty.kappa;
    }
    if (m_needs.stability) {
        const Stability stability = model.stabilityOf(problem, m_scheme);
        row.verdict = stability.verdict;
        row.spectralRadius = stability.spectralRadius;
    }
    if (m_needs.stableLambda) {
        row.largestStableLambda =
            largestStableLambda(model, problem, m_scheme, progress).value_or(NAN);
    }
    return row;
}

Trajectory& SweptRun::goTo(int step, const Progress& progress) {
    const ExperimentBase& experiment = m_problem->experiment(progress.part(0, 100));
    const bool followsError = m_needs.smallCellError && experiment.smallCell();
    const int cell = experiment.smallCell().value_or(0);
    const auto errorIn = [&](const Trajectory& run) {
        return followsError
                   ? std::abs(run.state()(cell, 0) - m_problem->exactInSmallCell(run.step()))
                   : NAN;
    };
    if (!m_trajectory || step < m_trajectory->step()) {
        m_trajectory = experiment.start(m_scheme, 0, progress.part(0, 100));
        m_worstError = errorIn(*m_trajectory);
    }
    Trajectory& run = *m_trajectory;
    run.goTo(step, progress, [&] {
        const double error = errorIn(run);
        m_worstError = std::isnan(error) ? error : std::max(m_worstError, error);
    });
    return run;
}

void SweptRun::measure(SweepRow& row, int step, const Progress& progress) {
    const Trajectory& run = goTo(step, progress);
    if (run.step() < step) {
        row.blewUpAt = run.blowUpStep();
        return;
    }
    const Progress atEnd = progress.part(99, 100);
    const ExperimentBase& experiment = m_problem->experiment(atEnd);
    const Bounds bounds = m_problem->boundsAt(step, m_scheme, atEnd);
    const auto cell = experiment.smallCell();
    row.smallCell = cell ? run.state()(*cell, 0) : NAN;
    row.smallCellError = m_worstError;
    row.overshoot =
        std::max({0.0, bounds.excess(run.reached().greatest), -bounds.excess(run.reached().least)});
    row.isFarOut = row.overshoot > EarlySteps::farOut * (bounds.greatest - bounds.least);
    if (m_needs.measures) {
        const Measures measures = experiment.measure(run, atEnd);
        row.variation = m_problem->model.isPeriodic ? measures.variation : NAN;
        row.errors = measures.errors;
    }
}

} // namespace cutcell
