#pragma once

#include "ui/compute/picture.h"

namespace cutcell {

/// Computes complete pictures on the calling thread, for export. From one scene to the next it
/// keeps all that has not changed.
class PictureSolver {
public:
    Picture solve(const Scene& scene, const Progress& progress = {});

private:
    FrameSolver m_frames;
};

} // namespace cutcell
