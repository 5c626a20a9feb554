#pragma once

#include "solver/input/words.h"

namespace cutcell {

enum class TimeMethod { Euler, Heun, Ssprk3, Ssprk104 };

inline const Names& timeMethodNames() {
    static const Names names{"euler", "heun", "ssprk3", "ssprk104"};
    return names;
}

/// One step from `u` to `v` of a strong-stability-preserving method: forward Euler steps, and means
/// of their results. `euler(v, f)` advances v by f·Δt, and `limit(v)` follows every stage.
///
/// The value may be a whole solution, or one complex number, which gives the stability function.
template <typename Value, typename Euler, typename Limit>
void rungeKuttaStep(TimeMethod method, const Value& u, Value& v, const Euler& euler,
                    const Limit& limit) {
    const auto stage = [&](double fraction, double share = 1) {
        euler(v, fraction);
        if (share != 1) {
            v = u + share * (v - u); // as a difference, so that a constant stays exact
        }
        limit(v);
    };
    const auto sixths = [&](int count) {
        for (int i = 0; i < count; ++i) {
            stage(1.0 / 6);
        }
    };
    v = u;
    switch (method) {
    case TimeMethod::Euler:
        stage(1);
        break;
    case TimeMethod::Heun:
        stage(1);
        stage(1, 1.0 / 2);
        break;
    case TimeMethod::Ssprk3:
        stage(1);
        stage(1, 1.0 / 4);
        stage(1, 2.0 / 3);
        break;
    case TimeMethod::Ssprk104: { // Ketcheson's ten stages of order four
        sixths(4);
        euler(v, 1.0 / 6);
        const Value halfway = v - u;
        v = u + 0.4 * halfway;
        limit(v);
        sixths(4);
        euler(v, 1.0 / 6);
        v = u + 0.36 * halfway + 0.6 * (v - u);
        limit(v);
        break;
    }
    }
}

} // namespace cutcell
