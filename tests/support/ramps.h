#pragma once

#include "solver/ramp/analysis/analysis.h"
#include "solver/ramp/analysis/experiment.h"
#include "solver/ramp/stepping/schemes.h"
#include "tests/support/problems.h"
#include "tests/support/sampling.h"

namespace cutcell::ramp {

inline Scheme schemeFrom(std::string_view text) {
    return Scheme::parse(text, schemeTypes());
}

inline Trajectory runOf(const Problem& problem, std::string_view scheme, int step) {
    Trajectory run = Experiment(problem).start(schemeFrom(scheme));
    run.goTo(step);
    if (run.step() != step || !run.state().allFinite()) { // a check would pass on what is left
        throw std::runtime_error(std::string(scheme) + " blew up");
    }
    return run;
}

inline Cell smallCellOf(const Mesh& mesh) {
    return mesh.smallCell().value_or(Cell{-1, -1});
}

inline std::vector<Cell> wetCellsOf(const Mesh& mesh) {
    std::vector<Cell> cells;
    for (int j = 0; j < mesh.cellsPerSide(); ++j) {
        for (int i = 0; i < mesh.wetCellsInRow(j); ++i) {
            cells.push_back({i, j});
        }
    }
    return cells;
}

/// Any angle, and often 45°. The ramp is placed by α over all its decades, at random, or so that it
/// meets or grazes a node.
inline Problem randomRamp(Sampler& sample) {
    Problem problem = onRamp({.alpha = sample.logUniform(1e-12, 0.5),
                              .lambda = sample.uniform(0.05, 0.5),
                              .cells = sample.whole(8, 20)});
    problem.set("angle", std::min(sample.uniform(10, 52), 45.0));
    const double onNode = static_cast<double>(sample.whole(1, problem.cells - 1)) / problem.cells;
    const std::array<std::optional<double>, 6> starts{
        std::nullopt, std::nullopt,   sample.uniform(0.01, 0.99),
        onNode,       onNode + 1e-12, onNode - 1e-12};
    if (const auto start = starts.at(sample.whole(0, 5))) {
        model().findParameter("ramp-start")->set(problem, *start);
    }
    return problem;
}

} // namespace cutcell::ramp
