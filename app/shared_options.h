#pragma once

#include "app/arguments.h"
#include "ui/scene/scene.h"

namespace cutcell {

/// The options that every command shares.
std::vector<Option> sharedOptions();

/// FILE, a lesson, or else the paper's experiment, with the options applied to the scene on show.
Contents contentsFrom(const Arguments& arguments);

inline Scene sceneFrom(const Arguments& arguments) {
    return contentsFrom(arguments).scene;
}

} // namespace cutcell
