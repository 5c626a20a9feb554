#include "solver/line/analysis/stencil_reach.h"

namespace cutcell::line {
namespace {

/// Ten stages reach ten cells, and a few more at the cut. A stencil that reaches further than this
/// is that of an implicit step, which has no end.
constexpr int furthestReach = 24;

} // namespace

StencilReach::StencilReach(const Problem& problem, const Scheme& scheme) {
    Problem probed = analyzedProblem(problem);
    probed.cells = 2 * furthestReach;
    probed.set("cut-at", 0.5);
    const Mesh mesh(probed);
    const auto stepper =
        makeStepper(probed, isLimited(scheme) ? scheme.with("limiter", 0) : scheme);
    const Eigen::MatrixXd step =
        matrixOf(mesh.size(), degreeOf(scheme),
                 [&](const State& u, State& next) { stepper->step(u, next); });
    m_reach.assign(mesh.size(), {furthestReach, -furthestReach});
    for (int row = 0; row < step.rows(); ++row) {
        CellRange& reach = m_reach[row % mesh.size()];
        for (int column = 0; column < step.cols(); ++column) {
            if (step(row, column) != 0) {
                const int distance = mesh.distance(row % mesh.size(), column % mesh.size());
                reach = {std::min(reach.first, distance), std::max(reach.last, distance)};
                m_longest = std::max(m_longest, std::abs(distance));
            }
        }
    }
}

std::vector<CellRange> StencilReach::domainOf(const Mesh& mesh, int cell, int steps) const {
    const auto reachOf = [&](int target) {
        return m_reach[std::clamp(mesh.offsetOf(mesh.wrap(target)), -furthestReach, furthestReach) +
                       furthestReach];
    };
    std::vector<CellRange> domain{{cell, cell}};
    while (std::ssize(domain) <= steps && domain.back().count() < mesh.size()) {
        const CellRange later = domain.back();
        CellRange earlier{later.last + m_longest, later.first - m_longest};
        for (int i = 0; i < std::min(later.count(), 2 * m_longest + 1);
             ++i) { // only the ends can reach out
            earlier.first =
                std::min(earlier.first, later.first + i + reachOf(later.first + i).first);
            earlier.last = std::max(earlier.last, later.last - i + reachOf(later.last - i).last);
        }
        if (earlier.count() > furthestReach + later.count() && m_longest >= furthestReach) {
            earlier = {cell - mesh.size(), cell + mesh.size()};
        }
        domain.push_back(earlier);
    }
    return domain;
}

} // namespace cutcell::line
