#pragma once

#include "ui/figure/plot/drawing.h"
#include "ui/scene/sweep.h"

namespace cutcell {

/// Below it, α changes little.
inline constexpr double leastAlphaOnShow = 1e-4;

/// What is particular to a quantity of the sweep panel.
struct QuantityFacts {
    SweepNeeds needs;
    double (*of)(const SweepRow&);
    bool isError = false; ///< its least value is marked
};

const QuantityFacts& factsOf(SweptQuantity quantity);

/// What the sweep panel shows of a scene.
struct SweepView {
    SweptQuantity quantity;
    Sweep sweep;
    Interval axis;         ///< it holds the values of the sweep
    bool movesProblem;     ///< then each run has a curve; otherwise the selected run has one
    std::vector<int> runs; ///< those that have a curve

    static SweepView of(const Scene& scene);

    /// It does not depend on the scene's value of what is swept, so moving that starts no work.
    [[nodiscard]] SweepSetup setupOf(const Scene& scene) const;
    /// Where a run stands along the axis; none if it lies on no curve.
    [[nodiscard]] std::optional<double> placeOf(const Scene& scene, int run) const;

    bool operator==(const SweepView&) const = default;
};

// For the two lists under the panel.
QStringList sweptQuantityTitles(const Scene& scene);
QStringList sweptKeyTitles(const Scene& scene);
int shownSweptKey(const Scene& scene);

} // namespace cutcell
