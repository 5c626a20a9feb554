#pragma once

#include "ui/figure/plot/drawing.h"
#include "ui/panels/picture.h"

namespace cutcell {

/// What a picture shows, in sentences for a reader who cannot see it.
QString descriptionOf(const Picture& picture, const Drawing& drawing);

} // namespace cutcell
