#pragma once

#include "solver/line/schemes/line_scheme.h"

namespace cutcell::line {

/// The problem on which a step is analyzed. It has the default data and speed, on which no weight
/// depends. Its mesh is the same up to `mostCells` cells, and above that a
/// smaller one with N's parity, which matters for eigenvalues near −1.
Problem analyzedProblem(const Problem& problem, int mostCells = 65);

/// The matrix of a linear map between states, a unit vector at a time. A state's columns are
/// stacked.
Eigen::MatrixXd matrixOf(int cells, int degree,
                         const std::function<void(const State&, State&)>& apply);

/// G = M⁻¹B at degree 0, so that uⁿ⁺¹ = G uⁿ. It is read off the code that steps.
class Weights {
public:
    /// For prepared data it is G times what the scheme does to its initial data.
    enum class ForData { Any, Prepared };

    Weights(const Problem& problem, const Scheme& scheme, ForData data = ForData::Any);

    [[nodiscard]] const Mesh& mesh() const { return m_mesh; }
    [[nodiscard]] const Eigen::MatrixXd& matrix() const { return m_matrix; }
    /// The weight that one cell gives to another, both named by their offset from k₁.
    [[nodiscard]] double nearCut(int target, int source) const {
        return m_matrix(m_mesh.cellAtOffset(target), m_mesh.cellAtOffset(source));
    }
    /// The paper's definition: no weight is negative.
    [[nodiscard]] bool areMonotone() const { return m_matrix.minCoeff() >= 0; }

private:
    Mesh m_mesh;
    Eigen::MatrixXd m_matrix;
};

/// The share of each cell in each domain of dependence: the weights of exact advection.
Weights trueShares(const Problem& problem);

} // namespace cutcell::line
