#pragma once

#include "solver/line/schemes/line_scheme.h"
#include "solver/numerics/clipping.h"

namespace cutcell::line {

/// What monotonicity demands of a scheme whose weights are affine in the two keys of its map, as
/// the ghost penalty's are in η₁ and η₂. Three evaluations of the scheme give each half-plane.
struct AffineDemands {
    AffineDemands(const Problem& problem, const Scheme& scheme);

    std::vector<HalfPlane> downwind;  ///< the weights above the diagonal
    std::vector<HalfPlane> smallCell; ///< k₁'s own weight
    std::vector<HalfPlane> others;

    /// The part of `area` that meets them all; empty if they have no common point there.
    [[nodiscard]] Polygon monotoneIn(const Polygon& area) const;
};

} // namespace cutcell::line
