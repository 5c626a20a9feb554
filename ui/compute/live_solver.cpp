#include "ui/compute/live_solver.h"

namespace cutcell {
namespace {

constexpr auto runStudy = [](const auto& request, const Progress& progress,
                             const auto& /*preview*/) { return request.study(progress); };

} // namespace

LiveSolver::LiveSolver(const Document& document)
    : m_document(document),
      m_frames(
          [this](const Wanted& wanted, const Progress& progress, const auto&) {
              FrameRequest request = frameRequest(wanted.scene);
              request.wantsMeasures = wanted.needsMeasures;
              return m_frameSolver.solve(request, progress);
          },
          [this] { takeFrame(); }),
      m_timeline(runStudy, [this] { Q_EMIT timelineChanged(); }),
      m_track(runStudy, [this] { Q_EMIT trackChanged(); }),
      m_stability(runStudy, [this] { Q_EMIT stabilityChanged(); }),
      m_map(&MapRequest::study, [this] { takeStudies(); }),
      m_history(runStudy, [this] { takeStudies(); }),
      m_convergence(runStudy, [this] { takeStudies(); }) {
    follow(document, this, [this](const Scene&) { request(); });
}

void LiveSolver::setExtraPanels(const Panels& panels) {
    m_extraPanels = panels;
    request();
}

QString LiveSolver::error() const {
    const auto& answer = m_frames.answer();
    return answer ? answer->error : QString();
}

std::vector<VerdictBand> LiveSolver::track(std::string_view key) const {
    const auto& answer = m_track.answer();
    return answer && answer->result && answer->request.key == key ? *answer->result
                                                                  : std::vector<VerdictBand>();
}

std::optional<double> LiveSolver::studyProgress() const {
    if (m_convergence.isPending()) {
        return m_convergence.progress();
    }
    if (m_history.isPending()) {
        return m_history.progress();
    }
    return m_map.isPending() ? std::optional(m_map.progress()) : std::nullopt;
}

bool LiveSolver::isSettled() const {
    return !m_frames.isPending() && !m_timeline.isPending() && !m_track.isPending() &&
           !m_stability.isPending() && !studyProgress();
}

void LiveSolver::request() {
    Scene shown = m_document.scene();
    shown.view.panels.insert(m_extraPanels.begin(), m_extraPanels.end());
    m_frames.ask(Wanted{m_document.scene(), frameRequest(shown).wantsMeasures});
    m_timeline.ask(TimelineRequest::of(shown));
    m_track.ask(TrackRequest::of(shown));
    m_stability.ask(StabilityRequest::of(shown));
    m_map.ask(MapRequest::of(shown));
    m_history.ask(HistoryRequest::of(shown));
    m_convergence.ask(ConvergenceRequest::of(shown));
}

void LiveSolver::takeFrame() {
    if (const auto& answer = m_frames.answer(); answer && answer->result) {
        m_picture = Picture{answer->request.scene, *answer->result, m_map.result(),
                            m_history.result(), m_convergence.result()};
    }
    Q_EMIT pictureChanged();
}

void LiveSolver::takeStudies() {
    if (m_picture) {
        m_picture = Picture{m_picture->scene, m_picture->frame, m_map.result(), m_history.result(),
                            m_convergence.result()};
    }
    Q_EMIT studiesChanged();
}

} // namespace cutcell
