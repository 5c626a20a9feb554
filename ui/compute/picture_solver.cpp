#include "ui/compute/picture_solver.h"

namespace cutcell {

Picture PictureSolver::solve(const Scene& scene, const Progress& progress) {
    return {scene, m_frames.solve(frameRequest(scene), progress)};
}

} // namespace cutcell
