#pragma once

// The instruction set is chosen at run time, so that one package runs on every processor.

namespace cutcell {

#if defined(__x86_64__) && defined(__GNUC__)

template <typename Loop>
[[gnu::target("avx2"), gnu::flatten]] auto runWithAvx2(const Loop& loop) {
    return loop();
}

template <typename Loop>
[[gnu::target("avx512f"), gnu::flatten]] auto runWithAvx512(const Loop& loop) {
    return loop();
}

/// Calls `loop`, compiled for the widest vectors that the processor has.
template <typename Loop>
auto runWithWidestVectors(const Loop& loop) {
    if (__builtin_cpu_supports("avx512f")) {
        return runWithAvx512(loop);
    }
    return __builtin_cpu_supports("avx2") ? runWithAvx2(loop) : loop();
}

#else

template <typename Loop>
auto runWithWidestVectors(const Loop& loop) {
    return loop();
}

#endif

} // namespace cutcell
