#pragma once

#include "solver/problem/parameter.h"
#include "solver/run/experiment_base.h"

namespace cutcell {

/// A kind of mesh with its schemes, as the rest of the program sees it.
struct Model {
    std::string_view name;
    std::vector<Parameter> parameters;
    Variables variables; ///< of a formula
    SchemeTypes schemeTypes;
    /// Nothing flows in or out. Only then do mass and total variation tell of a scheme.
    bool isPeriodic;
    bool hasSlowMotion;
    bool takesDrawnData;
    /// Data leave, so a run that is stable may yet grow a great deal.
    bool measuresGrowth;

    int (*cellCount)(const Problem&);
    SmallCell (*smallCellOf)(const Problem&);
    /// All that get an η. There may be none.
    std::vector<SmallCell> (*smallCellsOf)(const Problem&);
    std::unique_ptr<ExperimentBase> (*makeExperiment)(const Problem&, const Progress&);

    /// All of a problem that a verdict depends on.
    Problem (*analyzedProblem)(const Problem&);
    Verdict (*verdictOf)(const Problem&, const Scheme&);
    /// Whether that is monotone, with less work.
    bool (*isMonotone)(const Problem&, const Scheme&);
    /// The verdict with its radius. A RunError where verdictOf() says unstable for lack of a step.
    Stability (*stabilityOf)(const Problem&, const Scheme&);
    /// Whether a scheme of degree 0 is monotone where a small cell has the size `alpha`.
    bool (*isMonotoneAt)(const Problem&, const Scheme&, double alpha);
    double (*largestAlpha)(const Problem&);
    /// Of the safe region; none for a scheme with no strength to choose.
    std::optional<MapAxes> (*mapAxesOf)(const Scheme&);
    /// A map takes thousands of verdicts, so it may be made of a smaller problem.
    Problem (*mappedProblem)(const Problem&, const Scheme&);

    /// Of two rivals it gives the first.
    [[nodiscard]] Problem usualProblem() const {
        Problem problem;
        for (const Parameter& parameter : parameters) {
            const auto isGiven = [&](std::string_view rival) {
                return problem.value(rival).has_value();
            };
            if (std::ranges::none_of(parameter.rivals, isGiven)) {
                parameter.set(problem, parameter.usual);
            }
        }
        return problem;
    }
    /// Null for a parameter of another model.
    [[nodiscard]] const Parameter* findParameter(std::string_view wanted) const {
        const auto found = std::ranges::find(parameters, wanted, &Parameter::name);
        return found != parameters.end() ? &*found : nullptr;
    }
};

} // namespace cutcell
