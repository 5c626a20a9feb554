#include "ui/compute/live_solver.h"

namespace cutcell {
namespace {

/// For a study that has no rough result to show on the way.
template <typename Study>
auto withoutPreview(Study study) {
    return [study](const auto& request, const Progress& progress, const auto&) {
        return study(request, progress);
    };
}

} // namespace

LiveSolver::LiveSolver(const Document& document)
    : m_document(document),
      m_frames(
          withoutPreview([this](const Scene& scene, const Progress& progress) {
              return m_frameSolver.solve(frameRequest(scene), progress);
          }),
          [this] { takeFrame(); }, QThread::NormalPriority),
      m_timeline(withoutPreview(studyTimeline), [this] { Q_EMIT timelineChanged(); }),
      m_track(withoutPreview(studyTrack), [this] { Q_EMIT trackChanged(); }) {
    connect(&document, &Document::changed, this, &LiveSolver::request);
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

bool LiveSolver::isSettled() const {
    return !m_frames.isPending() && !m_timeline.isPending() && !m_track.isPending();
}

void LiveSolver::request() {
    const Scene& scene = m_document.scene();
    m_frames.ask(scene);
    m_timeline.ask(TimelineRequest(scene));
    m_track.ask(TrackRequest::of(scene));
}

void LiveSolver::takeFrame() {
    if (const auto& answer = m_frames.answer(); answer && answer->result) {
        m_picture = Picture{answer->request, *answer->result};
    }
    Q_EMIT pictureChanged();
}

} // namespace cutcell
