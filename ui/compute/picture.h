#pragma once

#include "solver/frame_solver.h"
#include "ui/compute/studies.h"

namespace cutcell {

/// A scene together with the numbers computed for it: all that a Figure draws.
struct Picture {
    Scene scene;
    std::shared_ptr<const Frame> frame;
    StudyAnswers studies{}; ///< those of the panels on show

    [[nodiscard]] const RunFrame& selectedRun() const {
        return frame->runs[scene.view.selectedRun];
    }
};

inline FrameRequest frameRequest(const Scene& scene) {
    return {scene.problem,
            scene.schemes(),
            scene.shownStep(),
            scene.lastStep(),
            scene.view.panels.contains(Panel::History),
            scene.view.slowMotion ? std::optional(scene.view.selectedRun) : std::nullopt};
}

} // namespace cutcell
