#pragma once

#include "solver/problem/keys.h"
#include "solver/problem/problem.h"

namespace cutcell {

/// The largest spectral radius of a step that counts as stable.
inline constexpr double largestStableRadius = 1 + 1e-6;

enum class Verdict {
    Monotone, ///< no weight is negative
    Stable,   ///< it can overshoot, but the spectral radius is at most largestStableRadius
    Unstable,
};

/// What one step does, whatever the data.
struct Stability {
    Verdict verdict;
    double spectralRadius;
};

inline std::string_view verdictName(Verdict verdict) {
    return Names{"monotone", "stable", "unstable"}[static_cast<int>(verdict)];
}

/// A demand of monotonicity. It holds if its value is not negative.
struct Condition {
    std::string_view name;
    std::string_view formula;
    double value;
};

/// A named line on the map of the safe region: y = slope · x.
struct MapLine {
    std::string_view name;
    double slope;
};

/// The two parameters over which the safe region is mapped: "lambda", or keys of the scheme.
struct MapAxes {
    std::string_view x = "lambda";
    std::string_view y = kappaKey().name;
    /// If the explicit weights are affine in x and y: what those above the diagonal demand, and
    /// what k₁'s own does. The map then shows these half-planes.
    std::optional<std::pair<std::string_view, std::string_view>> demands{};
    std::optional<MapLine> (*line)(const Problem&, const Scheme&) = nullptr;
};

} // namespace cutcell
