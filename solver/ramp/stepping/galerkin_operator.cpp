#include "solver/ramp/stepping/galerkin_operator.h"

#include "solver/ramp/mesh/basis.h"
#include "solver/ramp/stepping/schemes.h"

namespace cutcell::ramp {
namespace {

enum class Face { West, South };

/// λ/|cell| · ∫ |β·n| φ ψᵀ over an inflow face, for the bases φ of `cell` and ψ of `source`.
Eigen::Matrix3d faceBlock(const Mesh& mesh, double lambda, Cell cell, Face face, Cell source) {
    static const std::vector<QuadraturePoint> rule = makeGaussRule(2);
    const bool isWest = face == Face::West;
    const double length = isWest ? mesh.westLength(cell) : mesh.southLength(cell);
    const Point start = isWest ? Point(0, 0) : Point(0, -1);
    const Point along = isWest ? Point(0, -length) : Point(length, 0);
    // The whole numbers first: a tiny step along the face must not be added to them and rounded.
    const Point startInSource = start + (cell.origin() - source.origin());
    const Basis own = basisOf(mesh, cell);
    const Basis other = basisOf(mesh, source);
    Eigen::Matrix3d mean = Eigen::Matrix3d::Zero();
    for (const auto [xi, weight] : rule) {
        const Point step = (xi + 1) / 2 * along;
        mean += weight * own.at(start + step) * other.at(startInSource + step).transpose();
    }
    return lambda * mesh.flow()(isWest ? 0 : 1) * length / mesh.fractionOf(cell) * mean;
}

/// λ times the derivative along the flow, which changes only the mean.
Eigen::Matrix3d transportBlock(const Mesh& mesh, double lambda, Cell source) {
    return lambda * Coefficients::UnitX() *
           basisOf(mesh, source).derivativesAlong(mesh.flow()).transpose();
}

/// The strong form: −β·∇u, and the jumps at the inflow faces lifted into the cell.
BlockRow upwindBlocks(const Mesh& mesh, double lambda, Cell cell) {
    BlockRow row;
    row[cell] =
        -transportBlock(mesh, lambda, cell) - faceBlock(mesh, lambda, cell, Face::West, cell);
    row[cell.west()] = faceBlock(mesh, lambda, cell, Face::West, cell.west());
    if (mesh.southLength(cell) > 0) {
        row[cell] -= faceBlock(mesh, lambda, cell, Face::South, cell);
        row[cell.south()] = faceBlock(mesh, lambda, cell, Face::South, cell.south());
    }
    return row;
}

} // namespace

GalerkinOperator::UniformBlocks GalerkinOperator::uniformBlocks(const Mesh& mesh, double lambda) {
    const Cell uncut{-1, mesh.cellsPerSide()}; // far above the ramp, as are its neighbours
    const BlockRow blocks = upwindBlocks(mesh, lambda, uncut);
    return {blocks.at(uncut), blocks.at(uncut.west()), blocks.at(uncut.south())};
}

GalerkinOperator::GalerkinOperator(const Mesh& mesh, double lambda, const Scheme& scheme)
    : m_uniform(uniformBlocks(mesh, lambda)) {
    for (const Cell cut : mesh.cutCells()) {
        for (const Cell cell : {cut.west(), cut, cut.north()}) {
            if (mesh.isWet(cell) && !m_rows.contains(cell)) {
                m_rows[cell] = upwindBlocks(mesh, lambda, cell);
            }
        }
    }
    if (scheme.type().hasEta()) {
        for (const Cell triangle : mesh.triangles()) {
            stabilize(triangle, mesh, lambda, scheme);
        }
    }
}

/// J is integrated by parts on paper. What is divided by T's size then has the factor 1 − η.
void GalerkinOperator::stabilize(Cell triangle, const Mesh& mesh, double lambda,
                                 const Scheme& scheme) {
    const Cell t = triangle;
    const Cell l = t.west();
    const Cell p = t.north();
    const Penalty penalty = penaltyOn(t, mesh, lambda, scheme);

    // T: (1 − η) · (its upwind terms) + η ∫_T (β·∇u_L) w_T.
    m_rows[t][t] *= penalty.oneMinusEta;
    m_rows[t][l] =
        penalty.oneMinusEta * m_rows[t][l] - penalty.eta * transportBlock(mesh, lambda, l);

    // P's south face sees (1 − η) u_T + η u_L.
    m_rows[p][t] *= penalty.oneMinusEta;
    m_rows[p][l] = penalty.eta * faceBlock(mesh, lambda, p, Face::South, l);

    // L gains η ∫_T (u_L − u_T) β·∇w_L. The mean of a linear function is its value at the centroid.
    const Basis ofL = basisOf(mesh, l);
    const Coefficients test = lambda * penalty.eta * mesh.fractionOf(t) / mesh.fractionOf(l) *
                              ofL.derivativesAlong(mesh.flow());
    m_rows[l][l] -= test * ofL.at(Point::UnitX() + basisOf(mesh, t).centroid()).transpose();
    m_rows[l][t] = test * Coefficients::UnitX().transpose();
}

} // namespace cutcell::ramp
