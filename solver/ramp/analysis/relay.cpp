#include "solver/ramp/analysis/relay.h"

#include <Eigen/LU>

namespace cutcell::ramp {
namespace {

/// Keeps the response finite where the flip meets an eigenvalue, as at κ = 2.
constexpr double detuning = 1e-9;

/// The values of a sweep over the columns from the left. It keeps only the column before the
/// present one, that, and the next. The inflow, and a cell above all that were set, has `zero`.
template <typename Value>
class Columns {
public:
    Columns(int rows, const Value& zero) : m_zero(zero) {
        m_columns.fill(std::vector<Value>(rows, zero));
    }

    [[nodiscard]] const Value& at(Cell cell) const {
        return cell.isOutside() ? m_zero : m_columns.at(cell.i % m_columns.size())[cell.j];
    }
    void set(Cell cell, const Value& value) {
        m_columns.at(cell.i % m_columns.size())[cell.j] = value;
    }

private:
    Value m_zero;
    std::array<std::vector<Value>, 3> m_columns;
};

/// The flip uⁿ = (−1)ⁿ b needs (1 + w_cc) b_c = −Σ w_cs b_s. These are the bounds of its sizes |b|.
class SwingsOfAverages {
public:
    static constexpr int bandHeight = 8; ///< so many cells of each column take part

    SwingsOfAverages(const Mesh& mesh, const Stencil& stencil)
        : m_mesh(mesh), m_stencil(stencil), m_swings(mesh.cellsPerSide(), 0.0) {}

    /// g₂ … g_k.
    std::vector<double> gains() {
        const std::vector<Cell>& triangles = m_mesh.triangles();
        std::vector<double> gains;
        auto t = triangles.begin();
        for (int i = t->i; t != triangles.end(); ++i) {
            int j = m_mesh.lowestWetRowIn(i);
            const int end = std::min(j + bandHeight, m_mesh.cellsPerSide());
            if (i == t->i) {
                passOnFromTriangle(*t);
                gains.push_back(m_swings.at(t->north()));
                m_swings.set(t->north(), 1);
                j += 2;
                ++t;
            }
            for (; j < end; ++j) {
                passOnTo({i, j});
            }
        }
        gains.erase(gains.begin()); // nothing swings upstream of P₁
        return gains;
    }

private:
    void passOnTo(Cell cell) {
        double own = 0;
        double fed = 0;
        if (const auto row = m_stencil.rows.find(cell); row != m_stencil.rows.end()) {
            for (const auto& [source, weight] : row->second) {
                if (source == cell) {
                    own = weight;
                } else {
                    fed += std::abs(weight) * m_swings.at(source);
                }
            }
        } else {
            const Point& weights = m_stencil.fromWestAndSouth;
            own = 1 - weights.sum();
            fed = weights.x() * m_swings.at(cell.west()) + weights.y() * m_swings.at(cell.south());
        }
        m_swings.set(cell, fed / std::max(std::abs(1 + own), detuning));
    }

    /// Sets T and P. Where T takes from P, they are the pair B: b_B = Σ |(I + w_BB)⁻¹ w_Bs| b_s.
    void passOnFromTriangle(Cell t) {
        const Cell p = t.north();
        const Row& ofT = m_stencil.rows.at(t);
        if (weightIn(ofT, p) == 0) {
            passOnTo(t);
            passOnTo(p);
            return;
        }
        const Row& ofP = m_stencil.rows.at(p);
        const Eigen::Matrix2d own{{weightIn(ofT, t), weightIn(ofT, p)},
                                  {weightIn(ofP, t), weightIn(ofP, p)}};
        const Eigen::Matrix2d response = (Eigen::Matrix2d::Identity() + own).inverse();
        Eigen::Vector2d swings = Eigen::Vector2d::Zero();
        for (const auto& [source, weight] : ofP) { // P has all the sources that T has
            if (source != t && source != p) {
                const Eigen::Vector2d weights(weightIn(ofT, source), weight);
                swings += (response * weights).cwiseAbs() * m_swings.at(source);
            }
        }
        m_swings.set(t, swings(0));
        m_swings.set(p, swings(1));
    }

    const Mesh& m_mesh;
    const Stencil& m_stencil;
    Columns<double> m_swings;
};

/// Heun's method has the factor 1 at the rate −2, the far end of its stable rates. The response to
/// that rate solves (Z + 2I) U = E, where Z is Δt times the operator, and E is the identity in P₁.
/// Its terms cancel, so no band along the ramp will do: it takes all cells between P₁ and P_k.
class SwingsOfPlanes {
public:
    using Block = Eigen::Matrix3d;

    SwingsOfPlanes(const Mesh& mesh, const GalerkinOperator& dg)
        : m_mesh(mesh), m_dg(dg), m_swings(mesh.cellsPerSide(), Block::Zero()),
          m_uncutFromWest(-shifted(dg.uniform().own).inverse() * dg.uniform().west),
          m_uncutFromSouth(-shifted(dg.uniform().own).inverse() * dg.uniform().south) {}

    /// g₂ … g_k. U is scaled to the size 1 at each P, so it never overflows on a fine mesh.
    std::vector<double> gains() {
        const std::vector<Cell>& triangles = m_mesh.triangles();
        std::vector<double> gains;
        auto t = triangles.begin();
        const int top = triangles.back().north().j;
        for (int i = t->i; t != triangles.end(); ++i) {
            passOnInColumn(i, top);
            if (i == t->i) {
                gains.push_back(m_swings.at(t->north()).norm());
                scaleFrontBy(1 / gains.back(), *t, top);
                ++t;
            }
        }
        gains.erase(gains.begin());
        return gains;
    }

private:
    template <typename Square>
    static Square shifted(const Square& own) {
        return own + 2 * (1 + detuning) * Square::Identity();
    }

    /// The cells with rows of their own are the lowest.
    void passOnInColumn(int i, int top) {
        Cell cell{i, m_mesh.lowestWetRowIn(i)};
        for (; cell.j <= top && m_dg.rows().contains(cell); ++cell.j) {
            passOnTo(cell, m_dg.rows().at(cell));
        }
        for (; cell.j <= top; ++cell.j) {
            m_swings.set(cell, m_uncutFromWest * m_swings.at(cell.west()) +
                                   m_uncutFromSouth * m_swings.at(cell.south()));
        }
    }

    /// Scales all that later cells will read: the column of `t`, and the next T if it is solved.
    void scaleFrontBy(double factor, Cell t, int top) {
        for (Cell cell = t; cell.j <= top; ++cell.j) {
            m_swings.set(cell, factor * m_swings.at(cell));
        }
        if (m_solvedWithItsL > t) {
            m_swings.set(m_solvedWithItsL, factor * m_swings.at(m_solvedWithItsL));
        }
    }

    /// E − Σ Z_cs U_s, over the sources upstream.
    [[nodiscard]] Block feedOf(Cell cell, const BlockRow& row) const {
        Block feed = Block::Zero();
        if (cell == m_mesh.triangles().front().north()) {
            feed.setIdentity();
        }
        for (const auto& [source, block] : row) {
            if (source < cell) {
                feed -= block * m_swings.at(source);
            }
        }
        return feed;
    }

    /// DoD makes an L take from its T, so those two are solved together.
    void passOnTo(Cell cell, const BlockRow& row) {
        if (cell == m_solvedWithItsL) {
            return;
        }
        if (!row.contains(cell.east())) {
            m_swings.set(cell, shifted(row.at(cell)).inverse() * feedOf(cell, row));
            return;
        }
        const Cell l = cell;
        const Cell t = cell.east();
        const BlockRow& ofT = m_dg.rows().at(t);
        Eigen::Matrix<double, 6, 6> own;
        own << row.at(l), row.at(t), ofT.at(l), ofT.at(t);
        const Eigen::Matrix<double, 6, 6> response = shifted(own).inverse();
        const Block feed = feedOf(l, row);
        m_swings.set(l, response.topLeftCorner<3, 3>() * feed);
        m_swings.set(t, response.bottomLeftCorner<3, 3>() * feed);
        m_solvedWithItsL = t;
    }

    const Mesh& m_mesh;
    const GalerkinOperator& m_dg;
    Columns<Block> m_swings;
    Block m_uncutFromWest;
    Block m_uncutFromSouth;
    Cell m_solvedWithItsL{-1, -1};
};

// A fine mesh has hundreds of factors, so products are sums of logarithms.

double geometricMeanOf(const std::vector<double>& gains) {
    double logOfProduct = 0;
    for (const double gain : gains) {
        logOfProduct += std::log(gain);
    }
    // Where even the uncut cells are unstable, a swing can overflow.
    const double mean = std::exp(logOfProduct / static_cast<double>(gains.size()));
    return std::fmin(mean, std::numeric_limits<double>::max());
}

double largestProductIn(const std::vector<double>& gains) {
    double logOfLargest = -std::numeric_limits<double>::infinity();
    double logOfLargestEndingHere = 0;
    for (const double gain : gains) {
        logOfLargestEndingHere = std::max(logOfLargestEndingHere, 0.0) + std::log(gain);
        logOfLargest = std::max(logOfLargest, logOfLargestEndingHere);
    }
    return std::min(std::exp(logOfLargest), std::numeric_limits<double>::max());
}

} // namespace

Relay relayOf(const Mesh& mesh, const Stencil& stencil) {
    if (mesh.triangles().size() < 2) {
        return {.gain = 0, .burst = 0};
    }
    const std::vector<double> gains = SwingsOfAverages(mesh, stencil).gains();
    return {.gain = geometricMeanOf(gains), .burst = largestProductIn(gains)};
}

Relay relayOf(const Mesh& mesh, const GalerkinOperator& dg) {
    if (mesh.triangles().size() < 2) {
        return {};
    }
    return {.gain = geometricMeanOf(SwingsOfPlanes(mesh, dg).gains())};
}

} // namespace cutcell::ramp
