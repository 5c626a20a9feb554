#pragma once

#include "ui/scene/scene.h"

namespace cutcell {

/// A line for a POSIX shell that opens this problem with these runs at this step. It has only what
/// differs from the defaults. Labels, notes and zoom have no flags; a scene file keeps those.
QString commandLineOf(const Scene& scene);

} // namespace cutcell
