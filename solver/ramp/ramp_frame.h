#pragma once

#include "solver/ramp/analysis/analysis.h"
#include "solver/ramp/mesh/basis.h"

namespace cutcell::ramp {

// What the ramp adds to a Frame, and to each RunFrame.

struct FrameDetails {
    Mesh mesh;
};

struct RunDetails {
    Analysis analysis;
    std::shared_ptr<const Stencil> stencil{}; ///< only at degree 0
    Extremes feltCourantNumbers{};            ///< (1 − η)ν on the triangles
    /// The cut cells alone, which make a line. At degree 1 each has its slope along the ramp, as a
    /// Legendre coefficient.
    State alongRamp{};
};

/// A cell's mean and slopes, at either degree.
inline Coefficients coefficientsOf(const State& state, int index) {
    return state.cols() == 1 ? Coefficients(state(index, 0), 0, 0) : Coefficients(state.row(index));
}

} // namespace cutcell::ramp
