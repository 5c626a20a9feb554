#pragma once

#include "solver/model/problem.h"

#include <Eigen/Core>

namespace cutcell {

/// The (η₁, η₂) for which one weight of the explicit ghost penalty is not negative.
struct HalfPlane {
    Eigen::Vector2d slope;
    double atOrigin;

    [[nodiscard]] double weightAt(const Eigen::Vector2d& eta) const {
        return atOrigin + slope.dot(eta);
    }
};

using Polygon = std::vector<Eigen::Vector2d>;

/// What monotonicity demands of the ghost penalty. Each weight is affine in (η₁, η₂), so three
/// evaluations of the scheme give its half-plane.
struct GhostDemands {
    explicit GhostDemands(const Problem& problem);

    std::vector<HalfPlane> downwind;  ///< the weights above the diagonal: η₁ ≤ 0 and η₂ ≤ 0
    std::vector<HalfPlane> smallCell; ///< k₁'s own weight: η₁ + η₂ ≥ 1 − α/λ
    std::vector<HalfPlane> others;

    /// The part of `area` that meets them all; empty if they have no common point there.
    [[nodiscard]] Polygon monotoneIn(const Polygon& area) const;
};

/// The part of a convex polygon that lies in all the half-planes.
Polygon clipped(Polygon polygon, const std::vector<HalfPlane>& halfPlanes);

} // namespace cutcell
