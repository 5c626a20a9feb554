#include "solver/line/analysis/outflow.h"

namespace cutcell::line {

Outflow::Outflow(const Weights& weights, double lambda)
    : m_mesh(weights.mesh()), m_shares(m_mesh.size()) {
    const int source = m_mesh.cellAtOffset(offset::left);
    for (int cell = 0; cell < m_mesh.size(); ++cell) {
        m_shares(cell) = m_mesh.width(cell) / m_mesh.width(source) * weights.matrix()(cell, source);
    }
    m_shares(source) = 0;
    const double whole = std::max(m_shares.sum(), std::min(lambda, 1.0));
    m_heldBack = 1 - m_shares.sum() / whole;
    m_shares /= whole;
}

double Outflow::shareOf(int cellOffset) const {
    return m_shares(m_mesh.cellAtOffset(cellOffset));
}

double Outflow::elsewhere() const {
    Eigen::VectorXd others = m_shares;
    for (int cell = offset::cut; cell <= offset::farRight; ++cell) {
        others(m_mesh.cellAtOffset(cell)) = 0;
    }
    return others.sum();
}

} // namespace cutcell::line
