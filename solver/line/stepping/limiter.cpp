#include "solver/line/stepping/galerkin_stepper.h"

namespace cutcell::line {
namespace {

double minmod(double a, double b) {
    return std::clamp(a, std::min(b, 0.0), std::max(b, 0.0));
}

} // namespace

void limitSlopes(State& state) {
    const Eigen::Index last = state.rows() - 1;
    double fromLeft = state(0, 0) - state(last, 0);
    for (Eigen::Index cell = 0; cell <= last; ++cell) {
        const double toRight = state(cell == last ? 0 : cell + 1, 0) - state(cell, 0);
        state(cell, 1) = minmod(minmod(state(cell, 1), toRight), fromLeft);
        fromLeft = toRight;
    }
}

void limitSlopeBeforeCut(State& state, const Mesh& mesh) {
    const int left = mesh.cellAtOffset(offset::left);
    state(left, 1) = minmod(state(left, 1),
                            (state(mesh.smallCell(), 0) - state(left, 0)) / (1 + 2 * mesh.alpha()));
}

} // namespace cutcell::line
