#pragma once

#include "ui/scene/models.h"
#include "ui/scene/scene.h"

namespace cutcell {

/// Keeps all that applies. Returns the runs, keys and data that do not.
std::vector<std::string> switchModel(Scene& scene, const Model& model);

} // namespace cutcell
