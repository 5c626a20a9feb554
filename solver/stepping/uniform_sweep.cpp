#include "solver/stepping/uniform_sweep.h"

namespace cutcell {
namespace {

template <bool ReachesTwoCells>
[[gnu::always_inline]] inline Extremes sweepCells(const UniformSweep& sweep) {
    const double* const u = sweep.now;
    double* const next = sweep.next;
    const double fromPrevious = sweep.fromPrevious;
    const double fromSecondPrevious = sweep.fromSecondPrevious;
    const int count = sweep.count;
    double least = Extremes().least;
    double greatest = Extremes().greatest;
#pragma omp simd reduction(min : least) reduction(max : greatest)
    for (int j = 0; j < count; ++j) {
        const double adjacent = fromPrevious * (u[j - 1] - u[j]);
        const double change =
            ReachesTwoCells ? adjacent + fromSecondPrevious * (u[j - 2] - u[j]) : adjacent;
        const double value = withoutDenormal(u[j] + change);
        next[j] = value;
        least = value < least ? value : least;
        greatest = value > greatest ? value : greatest;
    }
    return {least, greatest};
}

[[gnu::always_inline]] inline Extremes sweepEitherWidth(const UniformSweep& sweep) {
    return sweep.fromSecondPrevious == 0 ? sweepCells<false>(sweep) : sweepCells<true>(sweep);
}

} // namespace

#if defined(__x86_64__) && defined(__GNUC__)

// The instruction set is chosen at run time, so that one package runs on every processor.
Extremes sweepUniform(const UniformSweep& sweep) {
    static const bool hasAvx2 = __builtin_cpu_supports("avx2");
    const auto withAvx2 = [&]() __attribute__((target("avx2"))) { return sweepEitherWidth(sweep); };
    return hasAvx2 ? withAvx2() : sweepEitherWidth(sweep);
}

#else

Extremes sweepUniform(const UniformSweep& sweep) {
    return sweepEitherWidth(sweep);
}

#endif

} // namespace cutcell
