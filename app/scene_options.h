#pragma once

#include "app/arguments.h"
#include "ui/scene/scene.h"

namespace cutcell {

/// The options that every command shares.
std::vector<Option> sceneOptions();

Scene sceneFrom(const Arguments& arguments);

} // namespace cutcell
