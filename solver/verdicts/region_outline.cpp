#include "solver/verdicts/region_outline.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace cutcell {
namespace {

/// Bisection stays on a lattice of this many steps to a tile, so that no test is taken twice.
constexpr int stepsPerTile = 64;

using Node = std::pair<int, int>;

Node midway(Node one, Node other) {
    return {(one.first + other.first) / 2, (one.second + other.second) / 2};
}

int stepsBetween(Node one, Node other) {
    return std::max(std::abs(one.first - other.first), std::abs(one.second - other.second));
}

Node towards(Node from, Node to, int steps) {
    const int whole = stepsBetween(from, to);
    return {from.first + (to.first - from.first) * steps / whole,
            from.second + (to.second - from.second) * steps / whole};
}

/// On one level or upright line.
bool areInLine(Node one, Node two, Node three) {
    return (one.first == two.first && two.first == three.first) ||
           (one.second == two.second && two.second == three.second);
}

std::array<Node, 4> cornersOfTile(int x, int y, int size) {
    return {{{x, y}, {x + size, y}, {x + size, y + size}, {x, y + size}}};
}

} // namespace

/// By the number of edges that a ray to the right meets.
bool isEnclosed(const Point& point, const Outlines& outlines) {
    bool isInside = false;
    for (const auto& outline : outlines) {
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const Point from = outline[i] - point;
            const Point to = outline[(i + 1) % outline.size()] - point;
            if ((from.y() > 0) != (to.y() > 0) &&
                std::lerp(from.x(), to.x(), from.y() / (from.y() - to.y())) > 0) {
                isInside = !isInside;
            }
        }
    }
    return isInside;
}

RegionTracer::RegionTracer(const MapGrid& grid, RegionTest isInRegion, Progress progress)
    : m_grid(grid), m_end(grid.columns * stepsPerTile, grid.rows * stepsPerTile),
      m_isInRegion(std::move(isInRegion)), m_progress(std::move(progress)) {}

Outlines RegionTracer::rough() {
    Outlines outlines;
    for (const auto& loop : loopsOf(2 * stepsPerTile)) {
        outlines.emplace_back();
        for (const auto& [inside, outside] : loop) {
            const Node middle = midway(inside, outside);
            outlines.back().push_back(pointOf(isInside(middle) ? middle : inside));
        }
    }
    return outlines;
}

Outlines RegionTracer::fine() {
    fillEvenTiles();
    Outlines outlines;
    for (const auto& loop : loopsOf(stepsPerTile / 2)) {
        std::vector<Node> nodes;
        int steps = 0;
        for (const Crossing& crossing : loop) {
            nodes.push_back(edgeOn(crossing, steps));
            steps = stepsBetween(crossing.first, nodes.back());
        }
        sharpen(nodes);
        std::ranges::transform(nodes, std::back_inserter(outlines.emplace_back()),
                               [this](Node node) { return pointOf(node); });
    }
    return outlines;
}

Point RegionTracer::pointOf(Node node) const {
    return {m_grid.x.low + (m_grid.x.high - m_grid.x.low) * node.first / m_end.first,
            m_grid.y.low + (m_grid.y.high - m_grid.y.low) * node.second / m_end.second};
}

bool RegionTracer::isInside(Node node) {
    if (node.first < 0 || node.second < 0 || node.first > m_end.first ||
        node.second > m_end.second) {
        return false; // so every outline closes
    }
    if (!m_isInside.contains(node)) {
        m_progress.report(std::min(1.0, static_cast<double>(m_isInside.size()) /
                                            (6.0 * m_grid.columns * m_grid.rows)));
        m_isInside[node] = m_isInRegion(pointOf(node).x(), pointOf(node).y());
    }
    return m_isInside[node];
}

/// The nodes of half tiles go with their tile, if its corners agree.
void RegionTracer::fillEvenTiles() {
    std::map<Node, bool> guesses;
    std::vector<Node> uneven;
    for (int y = 0; y < m_end.second; y += stepsPerTile) {
        for (int x = 0; x < m_end.first; x += stepsPerTile) {
            const auto cornersInside = std::ranges::count_if(
                cornersOfTile(x, y, stepsPerTile), [this](Node node) { return isInside(node); });
            for (int i = 0; i < 9; ++i) { // its 3 × 3 nodes
                const auto [row, column] = std::div(i, 3);
                const Node node{x + column * stepsPerTile / 2, y + row * stepsPerTile / 2};
                if (cornersInside == 0 || cornersInside == 4) {
                    guesses[node] = cornersInside == 4;
                } else {
                    uneven.push_back(node);
                }
            }
        }
    }
    for (const Node& node : uneven) {
        guesses.erase(node);
    }
    m_isInside.merge(guesses);
}

/// The last node inside, so that an edge which runs through nodes is exact. Most edges are level
/// or upright, and then lie as many steps out as at the crossing before.
Node RegionTracer::edgeOn(Crossing crossing, std::optional<int> likelySteps) {
    auto& [inside, outside] = crossing;
    const auto narrowTo = [&](Node node) {
        if (isInside(node)) {
            crossing.first = node;
        } else {
            crossing.second = node;
        }
    };
    if (likelySteps) {
        const Node likely = towards(inside, outside, *likelySteps);
        narrowTo(likely);
        if (inside == likely) {
            narrowTo(towards(inside, outside, 1));
        }
    }
    while (stepsBetween(inside, outside) > 1) {
        narrowTo(midway(inside, outside));
    }
    return inside;
}

/// Where the edge bulges most from a chord, which has the region on its left.
std::optional<Node> RegionTracer::bulgeOf(Node from, Node to) {
    if (stepsBetween(from, to) < 4) {
        return std::nullopt;
    }
    const Node outward{to.second - from.second, from.first - to.first};
    const Node middle = midway(from, to);
    const int side = isInside(middle) ? 1 : -1;
    const Node beyond{middle.first + side * outward.first, middle.second + side * outward.second};
    if (isInside(towards(middle, beyond, 2)) != isInside(middle)) {
        return std::nullopt;
    }
    return edgeOn(side > 0 ? Crossing(middle, beyond) : Crossing(beyond, middle));
}

/// Marching squares cut corners off; this puts them back.
void RegionTracer::sharpen(std::vector<Node>& outline) {
    for (int round = 0; round < 4; ++round) {
        for (std::size_t i = outline.size(); i > 0; --i) {
            const Node from = outline[i - 1];
            const Node to = outline[i % outline.size()];
            const bool isStraight =
                areInLine(from, to, outline[(i + 1) % outline.size()]) ||
                areInLine(outline[(i + outline.size() - 2) % outline.size()], from, to);
            if (const auto bulge = isStraight ? std::nullopt : bulgeOf(from, to)) {
                outline.insert(outline.begin() + static_cast<std::ptrdiff_t>(i), *bulge);
            }
        }
    }
}

/// Links, in each tile, where an outline comes in to where it goes out, and follows the links.
std::vector<std::vector<RegionTracer::Crossing>> RegionTracer::loopsOf(int tileSize) {
    std::map<Crossing, Crossing> links;
    const auto linkIn = [&](const std::array<Node, 4>& corners) {
        const auto corner = [&](int i) { return corners.at(i % 4); };
        for (int i = 0; i < 4; ++i) {
            if (isInside(corner(i)) && !isInside(corner(i + 1))) {
                int next = i + 2;
                while (!isInside(corner(next))) {
                    ++next;
                }
                links[{corner(i), corner(i + 1)}] = {corner(next), corner(next - 1)};
            }
        }
    };
    for (int y = -tileSize; y <= m_end.second; y += tileSize) {
        for (int x = -tileSize; x <= m_end.first; x += tileSize) {
            linkIn(cornersOfTile(x, y, tileSize));
        }
    }
    std::vector<std::vector<Crossing>> loops;
    while (!links.empty()) {
        loops.emplace_back();
        for (auto link = links.extract(links.begin()); !link.empty();
             link = links.extract(link.mapped())) {
            loops.back().push_back(link.key());
        }
    }
    return loops;
}

} // namespace cutcell
