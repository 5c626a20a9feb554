#include "ui/compute/playback.h"

namespace cutcell {

Playback::Playback(Document& document, const LiveSolver& solver)
    : m_document(document), m_solver(solver) {
    m_timer.setInterval(16);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        constexpr double longestTick = 0.05; // in seconds; a stall must not make it jump
        advance(std::min(static_cast<double>(m_sinceTick.restart()) / 1000, longestTick));
    });
    connect(&document, &Document::loaded, this, [this] { setPlaying(false); });
    // Playback would go on into a slide that nobody asked it to move.
    connect(&document, &Document::workChanged, this, [this] {
        const std::pair place(m_document.isPresenting(), m_document.contents().slide);
        if (std::exchange(m_place, place) != place) {
            setPlaying(false);
        }
    });
}

void Playback::setPlaying(bool isPlaying) {
    if (isPlaying == this->isPlaying()) {
        return;
    }
    if (isPlaying) {
        m_document.play([](Scene& scene) {
            if (scene.view.slowMotion == 1.0) {
                scene.showStep(scene.shownStep() + 1);
            } else if (!scene.view.slowMotion && scene.shownStep() == scene.lastStep()) {
                scene.showStep(0);
            }
        });
        m_stepsDue = 0;
        m_sinceTick.start();
        m_timer.start();
    } else {
        m_timer.stop();
    }
    Q_EMIT playingChanged(isPlaying);
}

void Playback::toggleSlowMotion() {
    if (!m_document.scene().model->hasSlowMotion) {
        return;
    }
    if (const auto phase = m_document.scene().view.slowMotion) {
        setPlaying(false);
        playStep(m_document.scene().shownStep() + (*phase == 1 ? 1 : 0));
        return;
    }
    m_document.play([](Scene& scene) { scene.view.slowMotion = 0; });
    setPlaying(true);
}

void Playback::advanceSlowMotion(double seconds) {
    constexpr double duration = 7;
    m_document.play([&](Scene& scene) {
        scene.view.slowMotion =
            std::min(1.0, scene.view.slowMotion.value_or(0) + m_speed * seconds / duration);
    });
    setPlaying(m_document.scene().view.slowMotion != 1.0);
}

void Playback::skipToEnd() {
    if (m_document.scene().view.slowMotion) {
        advanceSlowMotion(std::numeric_limits<double>::infinity());
    } else {
        setPlaying(false);
        playStep(m_document.scene().lastStep());
    }
}

void Playback::stepBy(int steps) {
    // Slow motion lies between two steps, so one step back is the step that it started from.
    const Scene& scene = m_document.scene();
    goTo(scene.shownStep() + steps + (scene.view.slowMotion && steps < 0 ? 1 : 0));
}

void Playback::goTo(int step) {
    setPlaying(false);
    m_document.browse([step](Scene& scene) { scene.showStep(step); });
}

void Playback::playStep(int step) {
    m_document.play([step](Scene& scene) { scene.showStep(step); });
}

void Playback::advance(double seconds) {
    if (m_solver.isFramePending()) {
        return;
    }
    const Scene& scene = m_document.scene();
    if (scene.view.slowMotion) {
        advanceSlowMotion(seconds);
        return;
    }
    constexpr double secondsPerPeriod = 8;
    constexpr double leastRate = 3;
    const int stepsToPlay = std::min(scene.lastStep(), scene.problem.stepsPerPeriod());
    const double stepsPerSecond = m_speed * std::max(leastRate, stepsToPlay / secondsPerPeriod);
    const double mostPerPicture = 1 + 2e7 / scene.cellCount(); // keeps a huge mesh moving
    m_stepsDue = std::min(m_stepsDue + seconds * stepsPerSecond, mostPerPicture);
    const int steps = static_cast<int>(m_stepsDue);
    if (steps == 0) {
        return;
    }
    m_stepsDue -= steps;
    playStep(scene.shownStep() == scene.lastStep() && m_isLooping ? 0 : scene.shownStep() + steps);
    if (scene.shownStep() == scene.lastStep() && !m_isLooping) {
        setPlaying(false);
    }
}

} // namespace cutcell
