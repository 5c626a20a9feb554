#pragma once

#include "solver/core/frame.h"

namespace cutcell {

/// The steps `first`, `first + stride` and so on, up to `last`.
struct StepRange {
    int first = 0;
    int last = 0;
    int stride = 1;

    [[nodiscard]] int count() const { return (last - first) / stride + 1; }
};

struct TableRequest {
    Problem problem;
    std::vector<Scheme> schemes;
    StepRange steps;
    bool endsWithLast = false; ///< even if the stride passes over it
    bool hasCoefficients = false;
};

using TextSink = std::function<void(std::string_view)>;

/// A kind of mesh with its schemes, as the rest of the program sees it.
struct Model {
    SchemeTypes schemeTypes;
    int (*cellCount)(const Problem&);
    std::unique_ptr<FrameSolver> (*makeFrameSolver)();
    /// All of a problem that a verdict depends on.
    Problem (*analyzedProblem)(const Problem&);
    Verdict (*verdictOf)(const Problem&, const Scheme&);
    /// For each step up to `lastStep`, whether any of the runs is out of bounds.
    std::vector<bool> (*overshootTimes)(const Problem&, const std::vector<Scheme>&, int lastStep,
                                        const Progress&);
    /// Streams the cell averages of every run as CSV. Returns a notice for each run that blew up.
    std::vector<std::string> (*writeSolutionTable)(const TableRequest&, const TextSink&,
                                                   const Progress&);
};

} // namespace cutcell
