#include "solver/core/verdict_map.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace cutcell {
namespace {

/// Bisection stays on a lattice of this many steps to a tile, so that no verdict is taken twice.
constexpr int stepsPerTile = 64;

using Node = std::pair<int, int>;
using Crossing = std::pair<Node, Node>; ///< a node inside a region, and its neighbour outside

Node midway(Node one, Node other) {
    return {(one.first + other.first) / 2, (one.second + other.second) / 2};
}

int stepsBetween(Node one, Node other) {
    return std::max(std::abs(one.first - other.first), std::abs(one.second - other.second));
}

/// On one level or upright line.
bool areInLine(Node one, Node two, Node three) {
    return (one.first == two.first && two.first == three.first) ||
           (one.second == two.second && two.second == three.second);
}

std::array<Node, 4> cornersOfTile(int x, int y, int size) {
    return {{{x, y}, {x + size, y}, {x + size, y + size}, {x, y + size}}};
}

/// Marching squares on verdicts that are taken as they are needed.
class Contours {
public:
    Contours(const MapGrid& grid, const std::function<Verdict(double, double)>& verdictAt,
             const Progress& progress)
        : m_grid(grid), m_end(grid.columns * stepsPerTile, grid.rows * stepsPerTile),
          m_verdictAt(verdictAt), m_progress(progress) {}

    /// Gives the nodes of half tiles the verdict of their tile, if all that is known of it agrees.
    void fillEvenTiles() {
        std::map<Node, Verdict> guesses;
        std::vector<Node> uneven;
        for (int y = 0; y < m_end.second; y += stepsPerTile) {
            for (int x = 0; x < m_end.first; x += stepsPerTile) {
                const auto corners = cornersOfTile(x, y, stepsPerTile);
                const Verdict first = verdictOf(corners[0]);
                const bool isEven = std::ranges::all_of(
                    corners, [&](Node node) { return verdictOf(node) == first; });
                for (int i = 0; i < 9; ++i) {
                    const Node node{x + i % 3 * stepsPerTile / 2, y + i / 3 * stepsPerTile / 2};
                    if (isEven) {
                        guesses[node] = first;
                    } else {
                        uneven.push_back(node);
                    }
                }
            }
        }
        for (const Node& node : uneven) {
            guesses.erase(node);
        }
        m_verdicts.merge(guesses);
    }

    VerdictMap trace(int tileSize, int precision) {
        return {m_grid.x,
                m_grid.y,
                {outlinesOf(Verdict::Monotone, tileSize, precision),
                 outlinesOf(Verdict::Stable, tileSize, precision)}};
    }

private:
    [[nodiscard]] bool isOnMap(Node node) const {
        return node.first >= 0 && node.second >= 0 && node.first <= m_end.first &&
               node.second <= m_end.second;
    }

    [[nodiscard]] Eigen::Vector2d pointOf(Node node) const {
        return {m_grid.x.low + (m_grid.x.high - m_grid.x.low) * node.first / m_end.first,
                m_grid.y.low + (m_grid.y.high - m_grid.y.low) * node.second / m_end.second};
    }

    Verdict verdictOf(Node node) {
        if (!isOnMap(node)) {
            return Verdict::Unstable; // so every outline closes
        }
        if (!m_verdicts.contains(node)) {
            m_progress.report(std::min(1.0, static_cast<double>(m_verdicts.size()) /
                                                (6.0 * m_grid.columns * m_grid.rows)));
            m_verdicts[node] = m_verdictAt(pointOf(node).x(), pointOf(node).y());
        }
        return m_verdicts[node];
    }

    /// The last node inside, so that an edge which runs through nodes is exact.
    Node edgeOn(Crossing crossing, Verdict worst, int precision) {
        auto& [inside, outside] = crossing;
        while (stepsBetween(inside, outside) > precision) {
            const Node middle = midway(inside, outside);
            (verdictOf(middle) <= worst ? inside : outside) = middle;
        }
        return inside;
    }

    /// Where the edge bulges most from a chord, which has the region on its left.
    std::optional<Node> bulgeOf(Node from, Node to, Verdict worst) {
        const Node outward{to.second - from.second, from.first - to.first};
        if (stepsBetween(from, to) < 4) {
            return std::nullopt;
        }
        const Node middle = midway(from, to);
        const int side = verdictOf(middle) <= worst ? 1 : -1;
        const Node beyond{middle.first + side * outward.first,
                          middle.second + side * outward.second};
        const Node edge =
            edgeOn(side > 0 ? Crossing(middle, beyond) : Crossing(beyond, middle), worst, 1);
        return stepsBetween(edge, middle) > 1 ? std::optional(edge) : std::nullopt;
    }

    /// Marching squares cut corners off; this puts them back.
    void sharpen(std::vector<Node>& outline, Verdict worst) {
        for (int round = 0; round < 4; ++round) {
            for (std::size_t i = outline.size(); i > 0; --i) {
                const Node from = outline[i - 1];
                const Node to = outline[i % outline.size()];
                const bool isStraight =
                    areInLine(from, to, outline[(i + 1) % outline.size()]) ||
                    areInLine(outline[(i + outline.size() - 2) % outline.size()], from, to);
                if (const auto bulge = isStraight ? std::nullopt : bulgeOf(from, to, worst)) {
                    outline.insert(outline.begin() + static_cast<std::ptrdiff_t>(i), *bulge);
                }
            }
        }
    }

    /// In each tile, links where the outline comes in to where it goes out.
    std::map<Crossing, Crossing> linksOf(Verdict worst, int tileSize) {
        std::map<Crossing, Crossing> links;
        for (int y = -tileSize; y <= m_end.second; y += tileSize) {
            for (int x = -tileSize; x <= m_end.first; x += tileSize) {
                const auto corners = cornersOfTile(x, y, tileSize);
                const auto corner = [&](int i) { return corners.at(i % 4); };
                const auto isInside = [&](int i) { return verdictOf(corner(i)) <= worst; };
                for (int i = 0; i < 4; ++i) {
                    if (isInside(i) && !isInside(i + 1)) {
                        int next = i + 2;
                        while (!isInside(next)) {
                            ++next;
                        }
                        links[{corner(i), corner(i + 1)}] = {corner(next), corner(next - 1)};
                    }
                }
            }
        }
        return links;
    }

    std::vector<VerdictMap::Outline> outlinesOf(Verdict worst, int tileSize, int precision) {
        std::vector<VerdictMap::Outline> outlines;
        for (auto links = linksOf(worst, tileSize); !links.empty();) {
            std::vector<Node> nodes;
            for (auto link = links.extract(links.begin()); !link.empty();
                 link = links.extract(link.mapped())) {
                nodes.push_back(edgeOn(link.key(), worst, precision));
            }
            if (precision == 1) {
                sharpen(nodes, worst);
            }
            std::ranges::transform(nodes, std::back_inserter(outlines.emplace_back()),
                                   [this](Node node) { return pointOf(node); });
        }
        return outlines;
    }

    MapGrid m_grid;
    Node m_end;
    const std::function<Verdict(double, double)>& m_verdictAt;
    const Progress& m_progress;
    std::map<Node, Verdict> m_verdicts;
};

/// By the number of edges that a ray to the right meets.
bool isEnclosed(const Eigen::Vector2d& point, const std::vector<VerdictMap::Outline>& outlines) {
    bool isInside = false;
    for (const VerdictMap::Outline& outline : outlines) {
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const Eigen::Vector2d from = outline[i] - point;
            const Eigen::Vector2d to = outline[(i + 1) % outline.size()] - point;
            if ((from.y() > 0) != (to.y() > 0) &&
                std::lerp(from.x(), to.x(), from.y() / (from.y() - to.y())) > 0) {
                isInside = !isInside;
            }
        }
    }
    return isInside;
}

} // namespace

Verdict VerdictMap::at(const Eigen::Vector2d& point) const {
    if (isEnclosed(point, outlines[0])) {
        return Verdict::Monotone;
    }
    return isEnclosed(point, outlines[1]) ? Verdict::Stable : Verdict::Unstable;
}

VerdictMap mapVerdicts(const MapGrid& grid, const std::function<Verdict(double, double)>& verdictAt,
                       const Progress& progress, const std::function<void(VerdictMap)>& preview) {
    Contours contours(grid, verdictAt, progress);
    if (preview) {
        preview(contours.trace(2 * stepsPerTile, stepsPerTile));
    }
    contours.fillEvenTiles();
    return contours.trace(stepsPerTile / 2, 1);
}

} // namespace cutcell
