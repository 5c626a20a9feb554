#pragma once

#include "ui/compute/control_studies.h"
#include "ui/compute/live_studies.h"
#include "ui/compute/picture_solver.h"
#include "ui/document/document.h"

#include <variant>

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
    /// The picture's runs are not those of the scene, and no new picture is about to come.
    [[nodiscard]] bool isPictureOld() const;
    /// Why the current scene has no picture, if it has none.
    [[nodiscard]] QString error() const;
    /// The studies that the controls show.
    [[nodiscard]] const StudyAnswers& controlStudies() const { return m_controlAnswers; }

    [[nodiscard]] bool isFramePending() const { return m_frames.isPending() || m_hold.isActive(); }
    [[nodiscard]] double frameProgress() const { return m_frames.progress(); }
    /// How far a panel's study is, while one is being computed.
    [[nodiscard]] std::optional<double> studyProgress() const { return m_panelStudies.progress(); }
    /// Nothing is being computed.
    [[nodiscard]] bool isSettled() const;

Q_SIGNALS:
    void pictureChanged();
    /// Only the picture's studies have changed.
    void panelStudiesChanged();
    void controlStudiesChanged();

private:
    struct Wanted {
        Scene scene;
        Scene withExtraPanels;
        bool mayDeferVerdicts = true;
        bool operator==(const Wanted&) const = default;
    };

    [[nodiscard]] Scene withExtraPanels(Scene scene) const;
    void request();
    void takeFrame();
    void showFrame();
    void takeVerdicts();
    void takePanelStudies();
    void takeControlStudies();

    const Document& m_document;
    Panels m_extraPanels;
    std::optional<Picture> m_picture;
    StudyAnswers m_controlAnswers;
    QTimer m_hold;               ///< runs while a frame waits for a quick study
    PictureSolver m_frameSolver; // only the thread of m_frames touches it
    BackgroundTask<Wanted, std::shared_ptr<const Frame>> m_frames;
    BackgroundTask<std::shared_ptr<const Frame>, std::monostate> m_verdicts;
    LiveStudies m_panelStudies{[this] { takePanelStudies(); }};
    LiveStudies m_controlStudies{[this] { takeControlStudies(); }};
};

} // namespace cutcell
