#pragma once

#include "solver/line/analysis/space_time.h"
#include "solver/line/analysis/stencil_reach.h"
#include "ui/panels/picture.h"

namespace cutcell::line {

/// The selected run from step 0 to the horizon.
struct SpaceTimeRequest {
    struct Result {
        SpaceTime map;
        StencilReach reach;
    };

    Problem problem;
    Scheme scheme;
    int horizon;

    static std::optional<Study> of(const Scene& scene);
    [[nodiscard]] Result study(const Progress& progress, const Preview<Result>& preview) const;
    bool operator==(const SpaceTimeRequest&) const = default;
};

} // namespace cutcell::line
