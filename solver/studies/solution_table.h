#pragma once

#include "solver/run/model.h"

namespace cutcell {

/// What a model puts into the table of its cell averages.
struct CellColumns {
    std::string_view names; ///< of the columns between `cell` and `average`
    std::function<std::string(int cell)> placeOf;
    std::string_view coefficientNames;
    /// The coefficients of a cell beyond its average.
    std::function<std::vector<double>(const State&, int cell)> coefficientsOf;
};

/// Does the work of Model::writeSolutionTable.
RunReport writeRuns(const TableRequest& request, const ExperimentBase& experiment,
                    const CellColumns& columns, const TextSink& write, const Progress& progress);

} // namespace cutcell
