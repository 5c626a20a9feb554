#pragma once

#include "ui/compute/control_studies.h"

namespace cutcell {

/// A scene together with the numbers computed for it: all that a Figure draws.
struct Picture {
    Scene scene;
    std::shared_ptr<const Frame> frame;
    StudyAnswers studies{}; ///< those of the panels on show
};

} // namespace cutcell
