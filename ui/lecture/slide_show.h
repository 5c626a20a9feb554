#pragma once

#include "ui/compute/playback.h"

#include <QAction>

namespace cutcell {

/// Walks through a lecture with the two keys of a presenter remote.
class SlideShow : public QObject {
    Q_OBJECT

public:
    /// `open` puts another lesson into the window, unless the user keeps unsaved work there.
    SlideShow(Document& document, Playback& playback, std::function<void(const Contents&)> open);

    /// Plays the slide's animation if it has one, ends it if it is playing, and otherwise turns the
    /// page. After a lesson comes the next. Outside a lecture it takes one time step.
    void next();
    void previous();
    /// A blank screen turns no page: the next click brings the picture back.
    void setBlank(bool isBlank);
    [[nodiscard]] bool isBlank() const { return m_isBlank; }

    /// "2 / 5".
    [[nodiscard]] QWidget* makePlaceLabel();

    QAction* const nextAction;
    QAction* const previousAction;
    // These two end a "what if", and so work only while presenting.
    QAction* const restoreAction;
    QAction* const keepAction;

Q_SIGNALS:
    void blankChanged(bool isBlank);

private:
    QAction* makeAction(const QString& text, const QString& shortText, const QKeySequence& key,
                        const std::function<void()>& act);
    void turnBy(int slides);
    void restore();

    Document& m_document;
    Playback& m_playback;
    std::function<void(const Contents&)> m_open;
    bool m_isBlank = false;
};

/// While the result lives, the keys that presenter remotes send drive the slide show, whichever of
/// the program's windows has the focus. Only a menu, a question and a text being typed keep them.
std::unique_ptr<QObject> listenToRemote(SlideShow& slides, std::function<void()> leave);

/// While the result lives, it asks the desktop to start no screen saver and to leave the monitor
/// on. It never waits for an answer, and does nothing where there is no way to ask.
std::shared_ptr<void> keepScreenAwake();

} // namespace cutcell
