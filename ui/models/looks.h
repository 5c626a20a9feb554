#pragma once

#include "ui/panels/model_look.h"

namespace cutcell {

inline constexpr int mostNegativeWeights = 100; ///< that `analyze` prints

// Each is defined in the file of its model and its name.
namespace line {
ModelLook look();
json::Members analysisOf(const Scene& scene, const Scheme& scheme);
} // namespace line

namespace ramp {
ModelLook look();
json::Members analysisOf(const Scene& scene, const Scheme& scheme);
} // namespace ramp

} // namespace cutcell
