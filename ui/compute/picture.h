#pragma once

#include "solver/frame_solver.h"
#include "ui/scene/scene.h"

namespace cutcell {

/// A scene together with the numbers computed for it: all that a Figure draws.
struct Picture {
    Scene scene;
    std::shared_ptr<const Frame> frame;

    [[nodiscard]] const RunFrame& selectedRun() const {
        return frame->runs[scene.view.selectedRun];
    }
};

inline FrameRequest frameRequest(const Scene& scene) {
    return {scene.problem, scene.schemes(), scene.shownStep(), scene.lastStep()};
}

} // namespace cutcell
