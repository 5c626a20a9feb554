#include "ui/compute/picture_solver.h"

namespace cutcell {

Picture PictureSolver::solve(const Scene& scene, const Progress& progress, int laterStep) {
    Picture picture{scene, m_frames.solve(frameRequest(scene), progress)};
    Scene later = scene;
    later.step = std::max(scene.step, laterStep);
    std::vector<Answer<Study, std::any>> answers;
    for (const Study& study : studiesOfPanels(later)) {
        const auto kept = std::ranges::find(m_answers, study, &Answer<Study, std::any>::request);
        answers.push_back({study, kept != m_answers.end()
                                      ? kept->result
                                      : std::make_shared<const std::any>(study.compute(progress))});
        picture.studies.set(answers.back(), false);
    }
    m_answers = std::move(answers);
    return picture;
}

} // namespace cutcell
