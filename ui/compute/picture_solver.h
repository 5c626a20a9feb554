#pragma once

#include "solver/run/frame_solver.h"
#include "ui/panels/panel.h"

namespace cutcell {

/// Computes complete pictures on the calling thread, for export. From one scene to the next it
/// keeps all that has not changed.
class PictureSolver {
public:
    /// The histories reach at least to `laterStep`, so that all frames up to it can share them.
    Picture solve(const Scene& scene, const Progress& progress = {}, int laterStep = 0);
    /// The frame alone, without the studies.
    std::shared_ptr<const Frame> solveFrame(const Scene& scene, const Progress& progress = {},
                                            bool mayDeferVerdicts = false);

private:
    FrameSolver m_frames;
    std::vector<Answer<Study, std::any>> m_answers;
    std::unordered_map<std::type_index, StudyMemory> m_memories;
};

} // namespace cutcell
