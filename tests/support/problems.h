#pragma once

#include "solver/line/line_model.h"
#include "solver/ramp/ramp_model.h"

namespace cutcell {

/// What differs from the usual problem, by name.
struct Numbers {
    std::optional<double> alpha{};
    std::optional<double> lambda{};
    std::optional<double> beta{};
    std::optional<int> cells{};
    std::optional<double> cutAt{};
    std::string initial = Problem().initial;
    std::optional<DrawnData> drawn{};
    std::optional<double> angle{};
    std::optional<double> rampStart{};
};

inline Problem problemOn(const Model& model, const Numbers& numbers) {
    Problem problem = model.usualProblem();
    problem.initial = numbers.initial;
    problem.drawn = numbers.drawn;
    const std::vector<std::pair<std::string_view, std::optional<double>>> named{
        {"alpha", numbers.alpha},         {"lambda", numbers.lambda}, {"beta", numbers.beta},
        {"cells", numbers.cells},         {"cut-at", numbers.cutAt},  {"angle", numbers.angle},
        {"ramp-start", numbers.rampStart}};
    for (const auto& [name, value] : named) {
        if (value) {
            findNamed(name, model.parameters, &Parameter::name, "parameter").set(problem, *value);
        }
    }
    return problem;
}

inline Problem onLine(const Numbers& numbers = {}) {
    return problemOn(line::model(), numbers);
}

inline Problem onRamp(const Numbers& numbers = {}) {
    return problemOn(ramp::model(), numbers);
}

} // namespace cutcell
