#pragma once

#include <QIcon>

namespace cutcell {

enum class Symbol { Rewind, StepBack, Play, Pause, StepForward, Loop };

/// Drawn on demand in the theme's ink, so it is sharp at any scale and needs no font.
QIcon symbolIcon(Symbol symbol);

} // namespace cutcell
