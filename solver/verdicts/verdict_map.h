#pragma once

#include "solver/verdicts/region_outline.h"
#include "solver/verdicts/verdict.h"

namespace cutcell {

/// Where each verdict holds, over two parameters.
struct VerdictMap {
    Outlines monotone;
    Outlines stable; ///< what is monotone too

    [[nodiscard]] Verdict at(const Point& point) const;
};

/// `isMonotone` needs no eigenvalues, so it gets a finer grid, which keeps the tips of thin
/// regions. `preview` gets a rough map.
VerdictMap mapVerdicts(const MapGrid& grid, const RegionTest& isMonotone,
                       const RegionTest& isStable, const Progress& progress = {},
                       const std::function<void(VerdictMap)>& preview = {});

} // namespace cutcell
