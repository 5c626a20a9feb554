#pragma once

#include "solver/studies/solution_table.h"
#include "solver/studies/sweeper.h"

namespace cutcell {

struct SweepTableRequest {
    SweepSetup setup; ///< of its needs, only the stable λ counts; the table has all the others
    std::vector<double> values;
    int step = 0;
    int firstRun = 0; ///< the index in the scene of the first scheme
};

/// Streams CSV, with a row for each value and run. What does not apply, or could not be computed,
/// is an empty cell. Returns a notice for each run that failed or blew up at some value; if every
/// row failed, that is an InputError.
std::vector<std::string> writeSweepTable(SweepTableRequest request, const TextSink& write,
                                         const Progress& progress = {});

} // namespace cutcell
