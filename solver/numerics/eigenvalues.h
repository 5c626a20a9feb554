#pragma once

#include <Eigen/Core>

#include <complex>
#include <vector>

namespace cutcell {

using Complex = std::complex<double>;

/// The eigenvalues of a matrix in which a few rows may be 10¹² times the size of the others.
/// The huge eigenvalues and the moderate ones are all accurate.
std::vector<Complex> eigenvalues(const Eigen::MatrixXd& matrix);

/// True only if a real eigenvalue is clearly beyond 1 or −1. It may miss one, but it takes a small
/// part of the time of eigenvalues().
bool hasRealEigenvalueBeyondOne(const Eigen::MatrixXd& matrix);

} // namespace cutcell
