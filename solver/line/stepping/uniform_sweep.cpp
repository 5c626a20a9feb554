#include "solver/line/stepping/uniform_sweep.h"

#include "solver/numerics/vector_path.h"

#include <cstdint>

namespace cutcell::line {
namespace {

template <bool ReachesTwoCells, bool FindsExtremes>
[[gnu::always_inline]] inline Extremes sweepCells(const UniformSweep& sweep) {
    const double* const u = sweep.now;
    double* const next = sweep.next;
    const double fromPrevious = sweep.fromPrevious;
    const double fromSecondPrevious = sweep.fromSecondPrevious;
    const int count = sweep.count;
    // NOLINTBEGIN(misc-const-correctness): they change in the instances that find them
    double least = Extremes().least;
    double greatest = Extremes().greatest;
    // NOLINTEND(misc-const-correctness)
#pragma omp simd reduction(min : least) reduction(max : greatest)
    for (int j = 0; j < count; ++j) {
        const double adjacent = fromPrevious * (u[j - 1] - u[j]);
        const double change =
            ReachesTwoCells ? adjacent + fromSecondPrevious * (u[j - 2] - u[j]) : adjacent;
        const double value = withoutDenormal(u[j] + change);
        next[j] = value;
        if constexpr (FindsExtremes) {
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
        }
    }
    return {least, greatest};
}

[[gnu::always_inline]] inline Extremes sweepEitherWidth(const UniformSweep& sweep) {
    if (sweep.fromSecondPrevious != 0) {
        return sweepCells<true, true>(sweep);
    }
    return sweep.findsExtremes ? sweepCells<false, true>(sweep) : sweepCells<false, false>(sweep);
}

} // namespace

Extremes sweepUniform(const UniformSweep& sweep) {
    // Wide stores are quickest within one cache line, so the cells before the next line go first.
    constexpr int perLine = 8;
    const auto intoLine =
        static_cast<int>(reinterpret_cast<std::uintptr_t>(sweep.next) / sizeof(double) % perLine);
    const int head = sweep.count < 8 * perLine ? sweep.count : (perLine - intoLine) % perLine;
    Extremes extremes = sweepEitherWidth(sweep.part(0, head));
    if (head < sweep.count) {
        const UniformSweep rest = sweep.part(head, sweep.count - head);
        extremes.include(runWithWidestVectors([&] { return sweepEitherWidth(rest); }));
    }
    return extremes;
}

} // namespace cutcell::line
