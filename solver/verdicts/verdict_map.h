#pragma once

#include "solver/problem/keys.h"
#include "solver/run/frame.h"
#include "solver/verdicts/region_outline.h"

namespace cutcell {

/// A demand of monotonicity. It holds if its value is not negative.
struct Condition {
    std::string_view name;
    std::string_view formula;
    double value;
};

/// A named line on the map of the safe region: y = slope · x.
struct MapLine {
    std::string_view name;
    double slope;
};

/// The two parameters over which the safe region is mapped: "lambda", or keys of the scheme.
struct MapAxes {
    std::string_view x = "lambda";
    std::string_view y = kappaKey().name;
    /// If the explicit weights are affine in x and y: what those above the diagonal demand, and
    /// what k₁'s own does. The map then shows these half-planes.
    std::optional<std::pair<std::string_view, std::string_view>> demands{};
    std::optional<MapLine> (*line)(const Problem&, const Scheme&) = nullptr;
};

/// Where each verdict holds, over two parameters.
struct VerdictMap {
    Outlines monotone;
    Outlines stable; ///< what is monotone too

    [[nodiscard]] Verdict at(const Eigen::Vector2d& point) const;
};

/// `isMonotone` needs no eigenvalues, so it gets a finer grid, which keeps the tips of thin
/// regions. `preview` gets a rough map.
VerdictMap mapVerdicts(const MapGrid& grid, const RegionTest& isMonotone,
                       const RegionTest& isStable, const Progress& progress = {},
                       const std::function<void(VerdictMap)>& preview = {});

} // namespace cutcell
