#include "tests/bench/ramp_bench.h"

#include "solver/ramp/experiment.h"
#include "solver/ramp/schemes.h"
#include "tests/bench/timing.h"

namespace cutcell {
namespace {

Scene usualRamp(int cells) {
    Scene scene;
    switchModel(scene, rampModel());
    scene.problem.cells = cells;
    return scene;
}

} // namespace

QJsonObject steppingOnRamp() {
    constexpr int steps = 100;
    Trajectory run = ramp::Experiment({.cells = 512, .initial = "sine"})
                         .start(Scheme::parse("dod", ramp::schemeTypes()));
    return {{"fresh", medianSeconds(9, [&] { run.goTo(run.step() + steps); }) / steps}};
}

QJsonObject playingOnRamp() {
    Lab lab(usualRamp(256), fullHd);
    QJsonArray times;
    for (int picture = 1; picture <= 300; ++picture) {
        times << secondsFor([&] {
            lab.window.document().play([&](Scene& scene) { scene.showStep(2 * picture); });
            runUntil([&] { return !lab.window.solver().isFramePending(); });
            QCoreApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest);
        });
    }
    return {{"times", times}};
}

QJsonObject sliderOnRamp() {
    return sliderLatency(usualRamp(40), {"α"});
}

QJsonObject fourRunsOnRamp(int cells) {
    Lab lab(usualRamp(10), fullHd);
    const auto start = [&] {
        lab.window.document().edit("", [=](Scene& scene) { scene.problem.cells = cells; });
        lab.trigger("Play or pause");
    };
    return {{"stall", longestStall(start, [&] {
                 return lab.scene().shownStep() == lab.scene().lastStep() &&
                        lab.window.solver().isSettled();
             })}};
}

QJsonObject solvingOnRamp(int cells) {
    Scene scene = usualRamp(cells);
    scene.step = 200;
    return {{"seconds", medianSeconds(3, [&] { PictureSolver().solveFrame(scene); })}};
}

} // namespace cutcell
