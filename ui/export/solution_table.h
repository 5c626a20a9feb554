#pragma once

#include "solver/progress.h"
#include "ui/scene/scene.h"

#include <functional>

namespace cutcell {

/// The steps `first`, `first + stride` and so on, up to `last`.
struct StepRange {
    int first = 0;
    int last = 0;
    int stride = 1;

    [[nodiscard]] int count() const { return (last - first) / stride + 1; }
};

struct TableOptions {
    StepRange steps;
    bool endsWithLast = false; ///< even if the stride passes over it
    bool hasCoefficients = false;
};

/// Streams the cell averages of every run as CSV. Returns a notice for each run that blew up.
std::vector<std::string> writeSolutionTable(const Scene& scene, const TableOptions& options,
                                            const std::function<void(std::string_view)>& write,
                                            const Progress& progress = {});

} // namespace cutcell
