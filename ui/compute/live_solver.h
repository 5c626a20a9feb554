#pragma once

#include "ui/compute/background_task.h"
#include "ui/compute/picture.h"
#include "ui/compute/studies.h"
#include "ui/document/document.h"

namespace cutcell {

/// Follows a document, and keeps its picture and studies up to date in the background.
class LiveSolver : public QObject {
    Q_OBJECT

public:
    explicit LiveSolver(const Document& document);

    /// The newest picture that is ready, which may be of an earlier scene; none at the very start.
    [[nodiscard]] const std::optional<Picture>& picture() const { return m_picture; }
    /// Why the current scene has no picture, if it has none.
    [[nodiscard]] QString error() const;

    [[nodiscard]] std::shared_ptr<const std::vector<bool>> overshootTimes() const {
        return m_timeline.result();
    }
    /// The verdicts along the slider of `key`, if those are known.
    [[nodiscard]] std::vector<VerdictBand> track(std::string_view key) const;

    [[nodiscard]] bool isFramePending() const { return m_frames.isPending(); }
    [[nodiscard]] double frameProgress() const { return m_frames.progress(); }
    /// Nothing is being computed.
    [[nodiscard]] bool isSettled() const;

Q_SIGNALS:
    void pictureChanged();
    void timelineChanged();
    void trackChanged();

private:
    void request();
    void takeFrame();

    const Document& m_document;
    std::optional<Picture> m_picture;
    FrameSolver m_frameSolver; // only the thread of m_frames touches it
    BackgroundTask<Scene, std::shared_ptr<const Frame>> m_frames;
    BackgroundTask<TimelineRequest, std::vector<bool>> m_timeline;
    BackgroundTask<TrackRequest, std::vector<VerdictBand>> m_track;
};

} // namespace cutcell
