#pragma once

#include "solver/core/stepper.h"

#include <vector>

namespace cutcell {

/// The eigenvalues of a matrix in which a few rows may be 10¹² times the size of the others.
/// The huge eigenvalues and the moderate ones are all accurate.
std::vector<Complex> eigenvalues(const Eigen::MatrixXd& matrix);

} // namespace cutcell
