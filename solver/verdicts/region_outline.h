#pragma once

#include "solver/input/number.h"
#include "solver/numerics/clipping.h"
#include "solver/threads/progress.h"

#include <map>
#include <optional>

namespace cutcell {

/// Closed outlines. A point is inside if an odd number of them go round it.
using Outlines = std::vector<Polygon>;

bool isEnclosed(const Point& point, const Outlines& outlines);

struct MapGrid {
    Range x;
    Range y;
    int columns;
    int rows;
};

using RegionTest = std::function<bool(double x, double y)>;

/// Marching squares on a test that is slow, and so is taken only where it is needed. A part of the
/// region that holds no node of the grid may be missed.
class RegionTracer {
public:
    RegionTracer(const MapGrid& grid, RegionTest isInRegion, Progress progress);

    /// From every other node.
    Outlines rough();
    /// Halves the tiles that an edge crosses, and finds the edge between their nodes by bisection.
    Outlines fine();

private:
    using Node = std::pair<int, int>;
    using Crossing = std::pair<Node, Node>; ///< a node inside, and its neighbour outside

    [[nodiscard]] Point pointOf(Node node) const;
    bool isInside(Node node);
    void fillEvenTiles();
    Node edgeOn(Crossing crossing, std::optional<int> likelySteps = {});
    std::optional<Node> bulgeOf(Node from, Node to);
    void sharpen(std::vector<Node>& outline);
    std::vector<std::vector<Crossing>> loopsOf(int tileSize);

    MapGrid m_grid;
    Node m_end;
    RegionTest m_isInRegion;
    Progress m_progress;
    std::map<Node, bool> m_isInside;
};

} // namespace cutcell
