#include "ui/compute/picture_solver.h"

namespace cutcell {
namespace {

Answer<Study, std::any> answerTo(const Study& study, StudyMemory& memory,
                                 const Progress& progress) {
    try {
        return {study, std::make_shared<const std::any>(study.compute(memory, progress))};
    } catch (const RunError& error) { // the study of one run; the other panels go on
        return {study, nullptr, QString::fromUtf8(error.what())};
    }
}

} // namespace

std::shared_ptr<const Frame> PictureSolver::solveFrame(const Scene& scene, const Progress& progress,
                                                       bool mayDeferVerdicts) {
    const View& view = scene.view;
    return m_frames.solve(
        *scene.model,
        {.problem = scene.problem,
         .schemes = scene.schemes(),
         .step = scene.shownStep(),
         .lastStep = scene.lastStep(),
         .wantsMeasures = std::ranges::any_of(panelsOnShow(scene), &PanelType::needsMeasures),
         .nextStepOfRun = view.slowMotion ? std::optional(view.selectedRun) : std::nullopt,
         .mayDeferVerdicts = mayDeferVerdicts},
        progress);
}

Picture PictureSolver::solve(const Scene& scene, const Progress& progress, int laterStep) {
    Picture picture{scene, solveFrame(scene, progress)};

    std::vector<Answer<Study, std::any>> answers;
    for (const Study& study : studiesOfPanels(scene, laterStep)) {
        const auto kept = std::ranges::find(m_answers, study, &Answer<Study, std::any>::request);
        answers.push_back(
            kept != m_answers.end() ? *kept : answerTo(study, m_memories[study.kind()], progress));
        picture.studies.set(answers.back(), false);
    }
    m_answers = std::move(answers);
    return picture;
}

} // namespace cutcell
