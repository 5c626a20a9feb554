#include "solver/line/line_model.h"

#include "solver/line/analysis/analysis.h"
#include "solver/line/analysis/history.h"

namespace cutcell {

const Model& lineModel() {
    static const Model model{
        .schemeTypes = lineSchemeTypes(),
        .cellCount = [](const Problem& problem) { return Mesh(problem).size(); },
        .makeFrameSolver = makeLineFrameSolver,
        .analyzedProblem = [](const Problem& problem) { return analyzedProblem(problem); },
        .verdictOf = verdictOf,
        .overshootTimes = overshootTimes,
        .writeSolutionTable = writeSolutionTable};
    return model;
}

} // namespace cutcell
