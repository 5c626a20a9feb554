#pragma once

#include "ui/figure/study.h"
#include "ui/scene/scene.h"

namespace cutcell {

/// A scene together with the numbers computed for it: all that a Figure draws.
struct Picture {
    Scene scene;
    std::shared_ptr<const Frame> frame;
    StudyAnswers studies{}; ///< those of the panels on show
};

} // namespace cutcell
