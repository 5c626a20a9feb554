#include "ui/export/plan/slide_animation.h"
#include "solver/studies/history.h"

namespace cutcell {

SlideAnimation::SlideAnimation(Scene slide)
    : m_slide(std::move(slide)), m_firstStep(m_slide.shownStep()) {
    constexpr int mostSteps = 41;
    constexpr int framesOfSlowMotion = 29;
    if (!m_slide.view.playsOnClick) {
        return;
    }
    if (const auto phase = m_slide.view.slowMotion) {
        m_count = *phase < 1 ? framesOfSlowMotion : 1;
        return;
    }
    if (m_firstStep == m_slide.lastStep()) { // playback then starts over
        m_firstStep = 0;
    }
    m_count = std::min(mostSteps, m_slide.lastStep() - m_firstStep + 1);
}

Scene SlideAnimation::sceneAt(int frame) const {
    Scene scene = m_slide;
    if (m_count == 1) {
        return scene;
    }
    scene.setOff();
    const double share = frame / (m_count - 1.0);
    if (const auto phase = m_slide.view.slowMotion) {
        scene.view.slowMotion = std::lerp(*phase, 1.0, share);
    } else {
        scene.showStep(qRound(std::lerp(m_firstStep, m_slide.lastStep(), share)));
    }
    return scene;
}

double SlideAnimation::fps() const {
    constexpr double seconds = 8;
    return std::max(3.0, m_count / seconds);
}

Scene SlideAnimation::tellingScene(const Progress& progress) const {
    if (m_slide.view.slowMotion) {
        return sceneAt(m_count / 2); // the steps have slid, and are not yet averaged
    }
    constexpr int mostStepsSearched = 2000;
    const int last = std::clamp(m_slide.lastStep() - 1, 0, m_firstStep + mostStepsSearched);
    const std::vector<bool> isOut =
        overshootTimes(*m_slide.model, m_slide.problem, m_slide.visibleSchemes(), last, progress);
    Scene scene = sceneAt(qRound(m_count / 4.0)); // if none is out of bounds
    for (int step = m_firstStep + 1; step <= last; ++step) {
        if (isOut[step]) {
            scene.showStep(step);
            break;
        }
    }
    return scene;
}

} // namespace cutcell
