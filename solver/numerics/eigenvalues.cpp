#include "solver/numerics/eigenvalues.h"

#include "solver/input/run_error.h"
#include "solver/input/words.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>

namespace cutcell {
namespace {

constexpr double huge = 1e4;

/// A similarity by powers of two that gives each row the size of its column (Parlett and Reinsch).
Eigen::MatrixXd balanced(Eigen::MatrixXd matrix) {
    for (int sweep = 0; sweep < 2; ++sweep) {
        for (int i = 0; i < matrix.rows(); ++i) {
            const double ratio = matrix.row(i).lpNorm<1>() / matrix.col(i).lpNorm<1>();
            if (std::isnormal(ratio) && ratio > huge) {
                const double factor = std::exp2(std::round(std::log2(ratio) / 2));
                matrix.row(i) /= factor;
                matrix.col(i) *= factor;
            }
        }
    }
    return matrix;
}

/// By the QR algorithm, largest first. Each is right to about ε times the size of the matrix.
std::vector<Complex> eigenvaluesByQr(const Eigen::MatrixXd& matrix) {
    // On a near-cyclic matrix the iteration can stall; moving the origin breaks the symmetry.
    for (const double origin : {0.0, 0.37, -1.21, 2.83}) {
        const Eigen::MatrixXd moved =
            matrix - origin * Eigen::MatrixXd::Identity(matrix.rows(), matrix.cols());
        const Eigen::EigenSolver<Eigen::MatrixXd> solver(moved, false);
        if (solver.info() == Eigen::Success) {
            std::vector<Complex> values;
            for (const Complex value : solver.eigenvalues()) {
                values.push_back(value + origin);
            }
            std::ranges::sort(values, std::greater(),
                              [](Complex value) { return std::abs(value); });
            return values;
        }
    }
    throw RunError(translatable("no spectrum"), "the eigenvalues of the step did not converge");
}

} // namespace

std::vector<Complex> eigenvalues(const Eigen::MatrixXd& matrix) {
    std::vector<Complex> values = eigenvaluesByQr(balanced(matrix));
    if (matrix.cwiseAbs().maxCoeff() < huge) {
        return values;
    }
    // The huge ones drown the rest in round-off. In (A − σ)⁻¹ they are the tiny ones, and harmless.
    constexpr double sigma = 17.3;
    const Eigen::MatrixXd shifted =
        matrix - sigma * Eigen::MatrixXd::Identity(matrix.rows(), matrix.cols());
    const Eigen::MatrixXd rowScale =
        shifted.cwiseAbs().rowwise().maxCoeff().cwiseInverse().asDiagonal();
    const Eigen::MatrixXd inverse = (rowScale * shifted).partialPivLu().solve(rowScale);

    std::erase_if(values, [](Complex value) { return std::abs(value) < huge; });
    for (const Complex inverted : eigenvaluesByQr(inverse)) {
        if (std::ssize(values) < matrix.rows()) {
            values.push_back(sigma + 1.0 / inverted);
        }
    }
    return values;
}

/// det(r − A) is the product of all r − z, and so negative if an odd number of real z pass r.
bool hasRealEigenvalueBeyondOne(const Eigen::MatrixXd& matrix) {
    if (matrix.cwiseAbs().maxCoeff() >= huge) {
        return false; // round-off could turn the sign
    }
    const Eigen::MatrixXd beyondOne =
        1.0001 * Eigen::MatrixXd::Identity(matrix.rows(), matrix.cols());
    return std::ranges::any_of(std::array{1.0, -1.0}, [&](double side) {
        return Eigen::MatrixXd(beyondOne - side * matrix).partialPivLu().determinant() < 0;
    });
}

} // namespace cutcell
