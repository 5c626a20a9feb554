#pragma once

#include "ui/compute/live_solver.h"

#include <QElapsedTimer>

namespace cutcell {

/// Moves the step on show with the clock. It waits for each picture, so a slow run plays slowly
/// rather than not at all.
class Playback : public QObject {
    Q_OBJECT

public:
    Playback(Document& document, const LiveSolver& solver);

    [[nodiscard]] bool isPlaying() const { return m_timer.isActive(); }
    /// From the last step, playing starts over.
    void setPlaying(bool isPlaying);
    void setLooping(bool isLooping) { m_isLooping = isLooping; }
    /// At speed 1 a period takes about eight seconds, at no less than three steps a second.
    void setSpeed(double speed) { m_speed = speed; }

    /// Plays the step after the one on show in slow motion, or leaves slow motion.
    void toggleSlowMotion();

    /// These pause, too.
    void skipToEnd();
    void stepBy(int steps);
    void goTo(int step);

    /// What the clock does while playing.
    void advance(double seconds);

Q_SIGNALS:
    void playingChanged(bool isPlaying);

private:
    void playStep(int step);
    void advanceSlowMotion(double seconds);

    Document& m_document;
    const LiveSolver& m_solver;
    QTimer m_timer{this};
    QElapsedTimer m_sinceTick;
    std::pair<bool, int> m_place{
        false, m_document.contents().slide}; ///< whether it is presented, and which slide
    double m_stepsDue = 0;
    double m_speed = 1;
    bool m_isLooping = false;
};

} // namespace cutcell
