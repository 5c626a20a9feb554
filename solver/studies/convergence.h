#pragma once

#include "solver/run/model.h"

namespace cutcell {

struct ConvergencePoint {
    int cells = 0;
    std::optional<Errors> errors; ///< none if the run blew up or failed
    std::optional<Errors> orders; ///< measured against the mesh before; NaN where an error is 0
    std::optional<RunError> failure{}; ///< a run may fail on some meshes only
};

/// The problem on `cells` cells, with λ lowered just enough that a whole number of steps reaches
/// the time `until`; and that number. An InputError if it is more than 10⁷.
std::pair<Problem, int> refinedProblem(const Problem& problem, int cells, double until);

std::vector<ConvergencePoint> studyConvergence(const Model& model, const Problem& problem,
                                               const Scheme& scheme, const std::vector<int>& meshes,
                                               double until, const Progress& progress = {});

} // namespace cutcell
