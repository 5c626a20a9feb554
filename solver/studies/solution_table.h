#pragma once

#include "solver/run/model.h"
#include "solver/studies/run_report.h"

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

/// Streams the cell averages of every run as CSV. Reports each run that blew up or failed.
RunReport writeSolutionTable(const Model& model, const TableRequest& request, const TextSink& write,
                             const Progress& progress);

} // namespace cutcell
