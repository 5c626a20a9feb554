#pragma once

#include "solver/core/model.h"

namespace cutcell {

/// The periodic line with one cut cell.
const Model& lineModel();

// Each is defined in the file of its name.
std::unique_ptr<FrameSolver> makeLineFrameSolver();
std::vector<std::string> writeSolutionTable(const TableRequest& request, const TextSink& write,
                                            const Progress& progress);

} // namespace cutcell
