#include "solver/line/mesh/profile.h"

namespace cutcell::line {
namespace {

/// ∫ (2m + 1)/2 · P_m from ξ to 1: the projection of a unit jump at ξ.
Modes projectedJump(double xi) {
    const double arch = 1 - xi * xi;
    return {(1 - xi) / 2, 3 * arch / 4, 5 * xi * arch / 4, 7 * (5 * xi * xi - 1) * arch / 16};
}

class PlateauProfile final : public Profile {
public:
    PlateauProfile(const Mesh& mesh, std::vector<Plateau> plateaus)
        : m_mesh(mesh), m_plateaus(std::move(plateaus)) {}

    [[nodiscard]] double at(double s) const override { return plateauAt(s)->value; }

    [[nodiscard]] Modes project(Span cell) const override {
        auto plateau = plateauAt(cell.start);
        Modes modes{plateau->value, 0, 0, 0};
        for (++plateau; plateau != m_plateaus.end(); ++plateau) {
            const double inside = plateau->start - cell.start;
            if (inside >= cell.width) {
                break;
            }
            const double jump = plateau->value - std::prev(plateau)->value;
            modes += jump * projectedJump(2 * inside / cell.width - 1);
        }
        return modes;
    }

    [[nodiscard]] Curve curve() const override {
        Curve points{{0, m_plateaus.front().value}};
        for (const Plateau& plateau : m_plateaus) {
            if (plateau.value != points.back().u) {
                points.push_back({m_mesh.xAt(plateau.start), points.back().u});
                points.push_back({m_mesh.xAt(plateau.start), plateau.value});
            }
        }
        points.push_back({1, points.back().u});
        return points;
    }

    [[nodiscard]] bool isPiecewiseConstant() const override { return true; }

    [[nodiscard]] std::vector<double> jumps() const override {
        std::vector<double> starts;
        std::ranges::transform(m_plateaus, std::back_inserter(starts), &Plateau::start);
        return starts;
    }

private:
    [[nodiscard]] std::vector<Plateau>::const_iterator plateauAt(double s) const {
        return std::prev(std::ranges::upper_bound(std::next(m_plateaus.begin()), m_plateaus.end(),
                                                  s, {}, &Plateau::start));
    }

    Mesh m_mesh;
    std::vector<Plateau> m_plateaus;
};

} // namespace

std::unique_ptr<Profile> makePlateauProfile(const Mesh& mesh, std::vector<Plateau> plateaus) {
    // An empty plateau would make a spike in the curve; the later of two with one start counts.
    const auto repeated =
        std::ranges::unique(plateaus.rbegin(), plateaus.rend(), {}, &Plateau::start);
    plateaus.erase(plateaus.begin(), repeated.begin().base());
    std::erase_if(plateaus, [&](Plateau plateau) { return plateau.start >= mesh.sAt(1); });
    return std::make_unique<PlateauProfile>(mesh, std::move(plateaus));
}

} // namespace cutcell::line
