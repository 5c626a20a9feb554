#pragma once

#include "tests/support/lab.h"

namespace cutcell {

inline constexpr QSize fullHd{1920, 1080};

template <typename Work>
double secondsFor(const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

template <typename Work>
double medianSeconds(int repeats, const Work& work) {
    std::vector<double> times(repeats);
    std::ranges::generate(times, [&] { return secondsFor(work); });
    std::ranges::sort(times);
    return times[times.size() / 2];
}

/// Handles events as they come, where QTest::qWaitFor would sleep between them.
inline void runUntil(const std::function<bool()>& isDone) {
    while (!isDone()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

inline void runFor(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

inline void waitForPicture(Lab& lab, bool withStudies) {
    const LiveSolver& solver = lab.window.solver();
    runUntil([&] { return !solver.isFramePending() && !(withStudies && solver.studyProgress()); });
    QCoreApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest);
}

/// From a mouse move on each of the sliders to the repainted window, at a mouse's pace. With a tab
/// of the Why panel, that has its final studies too.
inline QJsonObject sliderLatency(const Scene& scene, const QStringList& sliders = {"α", "λ", "η"},
                                 const QString& tab = {}) {
    Lab lab(scene, fullHd);
    if (!tab.isEmpty()) {
        lab.click(tab);
    }
    QJsonArray times;
    for (const QString& name : sliders) {
        auto& slider = lab.find<Slider>(name);
        const QPoint handle = slider.pointOf(slider.shownValue()).toPoint();
        QTest::mousePress(&slider, Qt::LeftButton, {}, handle);
        for (int move = 1; move <= 100; ++move) {
            times << secondsFor([&] {
                Lab::moveHeld(slider, handle + QPoint(8 + 4 * (move % 10), 0));
                waitForPicture(lab, !tab.isEmpty());
            });
            runFor(8);
        }
        QTest::mouseRelease(&slider, Qt::LeftButton);
        lab.window.document().history().undo();
    }
    return {{"times", times}};
}

/// From a step of playback to the repainted window.
inline QJsonObject pictureTimes(Lab& lab, int stride, bool withStudies = false) {
    QJsonArray times;
    for (int picture = 1; picture <= 300; ++picture) {
        times << secondsFor([&] {
            lab.window.document().play(
                [&](Scene& scene) { scene.showStep(stride * picture % scene.lastStep()); });
            waitForPicture(lab, withStudies);
        });
    }
    return {{"times", times}};
}

/// The longest that a timer has to wait while `start` has its way, until `isDone`.
inline double longestStall(const std::function<void()>& start,
                           const std::function<bool()>& isDone) {
    QElapsedTimer sinceTick;
    qint64 longest = 0;
    QTimer heart;
    QObject::connect(&heart, &QTimer::timeout, [&] {
        longest = std::max(longest, sinceTick.nsecsElapsed());
        sinceTick.start();
    });
    sinceTick.start();
    heart.start(1);
    start();
    runUntil(isDone);
    runFor(100);
    return 1e-9 * static_cast<double>(longest);
}

} // namespace cutcell
