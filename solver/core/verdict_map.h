#pragma once

#include "solver/core/frame.h"

#include <Eigen/Core>

#include <array>
#include <functional>

namespace cutcell {

/// Where each verdict holds, over two parameters.
struct VerdictMap {
    using Outline = std::vector<Eigen::Vector2d>;

    Range x;
    Range y;
    /// The closed outlines of what is monotone, and of what is monotone or stable. A point is
    /// inside if an odd number of outlines go round it.
    std::array<std::vector<Outline>, 2> outlines{};

    [[nodiscard]] Verdict at(const Eigen::Vector2d& point) const;
};

struct MapGrid {
    Range x;
    Range y;
    int columns;
    int rows;
};

/// Takes the verdict at each node of `grid`, halves the tiles where two verdicts meet, and finds
/// the edges between the nodes by bisection. A region that holds no node may be missed. `preview`
/// gets a rough map from every other node.
VerdictMap mapVerdicts(const MapGrid& grid, const std::function<Verdict(double, double)>& verdictAt,
                       const Progress& progress = {},
                       const std::function<void(VerdictMap)>& preview = {});

} // namespace cutcell
