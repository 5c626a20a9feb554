#include "ui/compute/picture_solver.h"

namespace cutcell {

Picture PictureSolver::solve(const Scene& scene, const Progress& progress, int laterStep) {
    Scene later = scene;
    later.step = std::max(scene.step, laterStep);
    return {scene, m_frames.solve(frameRequest(scene), progress), m_map.get(scene, progress),
            m_history.get(later, progress), m_convergence.get(scene, progress)};
}

} // namespace cutcell
