#pragma once

#include "ui/compute/background_task.h"
#include "ui/compute/picture.h"
#include "ui/document/document.h"

namespace cutcell {

/// Follows a document, and keeps its picture and studies up to date in the background.
class LiveSolver : public QObject {
    Q_OBJECT

public:
    explicit LiveSolver(const Document& document);

    /// Panels that are on show besides the scene's own.
    void setExtraPanels(const Panels& panels);

    /// The newest picture that is ready, which may be of an earlier scene; none at the very start.
    [[nodiscard]] const std::optional<Picture>& picture() const { return m_picture; }
    /// Why the current scene has no picture, if it has none.
    [[nodiscard]] QString error() const;

    [[nodiscard]] std::shared_ptr<const std::vector<bool>> overshootTimes() const {
        return m_timeline.result();
    }
    /// The verdicts along the slider of `key`, if those are known.
    [[nodiscard]] std::vector<VerdictBand> track(std::string_view key) const;
    /// The selected run's largest stable λ, or none if it has none; null while that is not known.
    [[nodiscard]] std::shared_ptr<const std::optional<double>> largestStableLambda() const {
        return m_stability.isPending() ? nullptr : m_stability.result();
    }

    [[nodiscard]] bool isFramePending() const { return m_frames.isPending(); }
    [[nodiscard]] double frameProgress() const { return m_frames.progress(); }
    /// How far the map, the history or the convergence is, while one of them is being computed.
    [[nodiscard]] std::optional<double> studyProgress() const;
    /// Nothing is being computed.
    [[nodiscard]] bool isSettled() const;

Q_SIGNALS:
    void pictureChanged();
    /// The picture's map, history or convergence.
    void studiesChanged();
    void timelineChanged();
    void trackChanged();
    void stabilityChanged();

private:
    struct Wanted {
        Scene scene;
        bool needsMeasures;
        bool operator==(const Wanted&) const = default;
    };

    void request();
    void takeFrame();
    void takeStudies();

    const Document& m_document;
    Panels m_extraPanels;
    std::optional<Picture> m_picture;
    FrameSolver m_frameSolver; // only the thread of m_frames touches it
    BackgroundTask<Wanted, std::shared_ptr<const Frame>> m_frames;
    BackgroundTask<TimelineRequest, std::vector<bool>> m_timeline;
    BackgroundTask<TrackRequest, std::vector<VerdictBand>> m_track;
    BackgroundTask<StabilityRequest, std::optional<double>> m_stability;
    BackgroundTask<MapRequest, MapStudy> m_map;
    BackgroundTask<HistoryRequest, HistoryStudy> m_history;
    BackgroundTask<ConvergenceRequest, ConvergenceStudy> m_convergence;
};

} // namespace cutcell
