#include "ui/compute/live_solver.h"

namespace cutcell {

LiveSolver::LiveSolver(const Document& document)
    : m_document(document),
      m_frames(
          [this](const Wanted& wanted, const Progress& progress, const auto&) {
              return m_frameSolver.solveFrame(wanted.withExtraPanels, progress,
                                              wanted.mayDeferVerdicts);
          },
          [this] { takeFrame(); }),
      m_verdicts(
          [](const std::shared_ptr<const Frame>& frame, const Progress& progress, const auto&) {
              for (const RunFrame& run : frame->runs) {
                  progress.report(0);
                  if (run.deferredWork) {
                      run.deferredWork();
                  }
              }
              return std::monostate();
          },
          [this] { takeVerdicts(); }, Worker::Priority::Low) {
    m_hold.setSingleShot(true);
    m_hold.setInterval(std::chrono::milliseconds(25));
    connect(&m_hold, &QTimer::timeout, this, &LiveSolver::showFrame);
    follow(document, this, [this](const Scene&) { request(); });
}

void LiveSolver::setExtraPanels(const Panels& panels) {
    m_extraPanels = panels;
    request();
}

bool LiveSolver::isPictureOld() const {
    if (!m_picture || (!m_frames.isOverdue() && error().isEmpty())) {
        return false;
    }
    const Scene& scene = m_document.scene();
    return m_picture->scene.problem != scene.problem ||
           m_picture->scene.schemes() != scene.schemes() ||
           m_picture->scene.view.selectedRun != scene.view.selectedRun;
}

QString LiveSolver::error() const {
    const auto& answer = m_frames.answer();
    return answer && !m_frames.isPending() ? answer->error : QString();
}

bool LiveSolver::isSettled() const {
    return !isFramePending() && !m_verdicts.isPending() && !m_controlStudies.progress() &&
           !studyProgress();
}

Scene LiveSolver::withExtraPanels(Scene scene) const {
    scene.view.panels.insert(m_extraPanels.begin(), m_extraPanels.end());
    return scene;
}

void LiveSolver::request() {
    const Scene shown = withExtraPanels(m_document.scene());
    m_frames.ask(Wanted{m_document.scene(), shown});
    m_panelStudies.ask(studiesOfPanels(shown));
    m_controlStudies.ask(studiesOfControls(shown));
}

/// A frame waits a moment for a quick study, whose panel would otherwise flicker as out of date.
void LiveSolver::takeFrame() {
    if (!m_panelStudies.awaitsQuickStudy()) {
        showFrame();
    } else if (!m_hold.isActive()) {
        m_hold.start();
    }
}

void LiveSolver::showFrame() {
    m_hold.stop();
    if (const auto& answer = m_frames.answer(); answer && answer->result) {
        const Scene& scene = answer->request.scene;
        m_picture = Picture{scene, *answer->result,
                            m_panelStudies.answers(studiesOfPanels(withExtraPanels(scene)))};
        m_verdicts.ask(m_picture->frame->awaitsVerdicts() ? std::optional(m_picture->frame)
                                                          : std::nullopt);
        takeVerdicts(); // they may have come while the frame was held
    }
    Q_EMIT pictureChanged();
}

/// The same frame again, which now finds its verdicts ready. A newer one will ask for its own.
void LiveSolver::takeVerdicts() {
    if (m_verdicts.answer() && !m_verdicts.isPending() && !isFramePending()) {
        m_frames.ask(Wanted{m_document.scene(), withExtraPanels(m_document.scene()), false});
    }
}

void LiveSolver::takePanelStudies() {
    if (m_hold.isActive()) {
        takeFrame();
    } else if (m_picture && (!m_frames.isPending() || !m_frames.isQuick())) {
        m_picture->studies =
            m_panelStudies.answers(studiesOfPanels(withExtraPanels(m_picture->scene)));
        Q_EMIT panelStudiesChanged();
    }
}

void LiveSolver::takeControlStudies() {
    m_controlAnswers = m_controlStudies.answers();
    Q_EMIT controlStudiesChanged();
}

} // namespace cutcell
