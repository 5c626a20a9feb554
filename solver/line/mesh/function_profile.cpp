#include "solver/line/mesh/profile.h"

namespace cutcell::line {
namespace {

constexpr int curveSegments = 4000;
constexpr double widestPiece = 1.0 / 500; // so that few peaks can hide between the nodes
constexpr double tolerance = 1e-14;       // of a cell average, relative to the data's size

class FunctionProfile final : public Profile {
public:
    FunctionProfile(const Mesh& mesh, std::function<double(double)> u0)
        : m_mesh(mesh), m_u0(std::move(u0)) {
        for (int i = 0; i <= curveSegments; ++i) {
            const double x = static_cast<double>(i) / curveSegments;
            m_curve.push_back({x, m_u0(x)});
            m_size = std::max(m_size, std::abs(m_curve.back().u));
        }
        findJumps();
    }

    [[nodiscard]] std::vector<double> jumps() const override { return m_jumps; }

    [[nodiscard]] double at(double s) const override {
        return m_u0(std::clamp(m_mesh.xAt(s), 0.0, 1.0));
    }

    [[nodiscard]] Curve curve() const override { return m_curve; }

    /// Halves each piece on which Gauss and Lobatto disagree. Lobatto samples the ends, so it
    /// notices a jump wherever it lies.
    [[nodiscard]] Modes project(Span cell) const override {
        // Just inside the faces: "x <= 0.5" must not leak into the cell that starts at 0.5.
        const double first = std::nextafter(m_mesh.xAt(cell.start), 1.0);
        const double last = std::max(first, std::nextafter(m_mesh.xAt(cell.end()), 0.0));
        const auto u = [&](double xi) {
            return m_u0(
                std::clamp(m_mesh.xAt(cell.start + cell.width * (xi + 1) / 2), first, last));
        };
        const double base = u(0); // integrating u − base keeps a constant exactly

        Modes sum = Modes::Zero();
        const std::size_t mostPieces = 200 + 200'000 / m_mesh.size(); // ends sin(1e9 x), too
        m_pieces.assign(1, {0, 1});
        for (std::size_t i = 0; i < m_pieces.size(); ++i) {
            const auto [middle, share] = m_pieces[i];
            Modes gauss = Modes::Zero();
            for (const auto [node, weight] : gaussRule()) {
                const double xi = middle + share * node;
                gauss += weight * (u(xi) - base) * legendre(xi);
            }
            double lobatto = 0;
            for (const auto [node, weight] : lobattoRule()) {
                lobatto += weight * (u(middle + share * node) - base);
            }
            const bool isRough = share * std::abs(gauss[0] - lobatto) > tolerance * m_size;
            const bool isWide = share * (last - first) > widestPiece;
            if ((isRough || isWide) && m_pieces.size() < mostPieces) {
                m_pieces.push_back({middle - share / 2, share / 2});
                m_pieces.push_back({middle + share / 2, share / 2});
            } else {
                sum += share * gauss;
            }
        }
        return sum * legendreNormalization() + Modes{base, 0, 0, 0};
    }

private:
    /// Where the curve rises far more than beside it, bisects toward the steeper half. A rise that
    /// is still there between two neighbouring numbers is a jump.
    void findJumps() {
        const auto rise = [this](int i) {
            return i < 0 || i >= curveSegments ? 0 : std::abs(m_curve[i + 1].u - m_curve[i].u);
        };
        for (int i = 0; i < curveSegments; ++i) {
            if (rise(i) <= 2 * std::min(rise(i - 1), rise(i + 1)) + tolerance * m_size) {
                continue;
            }
            CurvePoint left = m_curve[i];
            CurvePoint right = m_curve[i + 1];
            for (int halving = 0; halving < 60; ++halving) {
                const double x = (left.x + right.x) / 2;
                const CurvePoint middle{x, m_u0(x)};
                if (std::abs(middle.u - left.u) > std::abs(right.u - middle.u)) {
                    right = middle;
                } else {
                    left = middle;
                }
            }
            if (std::abs(right.u - left.u) > rise(i) / 4) {
                m_jumps.push_back(m_mesh.sAt(right.x));
            }
        }
    }

    struct Piece {
        double middle; ///< in ξ
        double share;  ///< of the cell's width
    };

    Mesh m_mesh;
    std::function<double(double)> m_u0;
    Curve m_curve;
    std::vector<double> m_jumps;
    double m_size = 0;
    mutable std::vector<Piece>
        m_pieces; // scratch: a million cells should not allocate a million times
};

} // namespace

std::unique_ptr<Profile> makeFunctionProfile(const Mesh& mesh, std::function<double(double)> u0) {
    return std::make_unique<FunctionProfile>(mesh, std::move(u0));
}

} // namespace cutcell::line
