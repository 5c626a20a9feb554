#pragma once

#include "solver/problem/scheme.h"
#include "solver/ramp/mesh/mesh.h"

namespace cutcell::ramp {

/// A cell's rate of change at degree 1 is Σ block · u_source, for the Coefficients of cells.
using BlockRow = std::map<Cell, Eigen::Matrix3d>;

/// Upwind DG of degree 1, times Δt. With u_L and w_L continued into T, DoD adds to the left-hand
/// side, for each triangle,
///
///     J = η ∫_north sin γ (u_L − u_T)(w_T − w_P)  +  η ∫_T (u_L − u_T) β·∇(w_L − w_T).
class GalerkinOperator {
public:
    GalerkinOperator(const Mesh& mesh, double lambda, const Scheme& scheme);

    /// The blocks of an uncut cell, from itself, its west and its south neighbour.
    struct UniformBlocks {
        Eigen::Matrix3d own;
        Eigen::Matrix3d west;
        Eigen::Matrix3d south;
    };

    static UniformBlocks uniformBlocks(const Mesh& mesh, double lambda);

    [[nodiscard]] const UniformBlocks& uniform() const { return m_uniform; }
    /// Of the cut cells, and of the uncut ones that they feed or that DoD touches.
    [[nodiscard]] const std::map<Cell, BlockRow>& rows() const { return m_rows; }

private:
    void stabilize(Cell triangle, const Mesh& mesh, double lambda, const Scheme& scheme);

    UniformBlocks m_uniform;
    std::map<Cell, BlockRow> m_rows;
};

} // namespace cutcell::ramp
