#pragma once

#include "solver/run/state.h"

namespace cutcell::line {

/// A stretch of cells that all have the same stencil. Two cells before `now` must be readable.
struct UniformSweep {
    const double* now;
    double* next;
    int count;
    double fromPrevious;
    double fromSecondPrevious;
    bool findsExtremes;

    [[nodiscard]] UniformSweep part(int first, int cells) const {
        return {now + first, next + first, cells, fromPrevious, fromSecondPrevious, findsExtremes};
    }
};

/// The inner loop of every explicit step. It gives the same bits on every instruction set.
Extremes sweepUniform(const UniformSweep& sweep);

} // namespace cutcell::line
