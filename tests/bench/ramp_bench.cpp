#include "tests/bench/ramp_bench.h"

#include "solver/ramp/analysis/experiment.h"
#include "solver/ramp/stepping/schemes.h"
#include "tests/bench/timing.h"
#include "tests/support/problems.h"

namespace cutcell {
namespace {

Scene usualRamp(int cells) {
    Scene scene;
    switchModel(scene, ramp::model());
    scene.problem.cells = cells;
    return scene;
}

} // namespace

QJsonObject steppingOnRamp() {
    constexpr int steps = 100;
    static constexpr int cells = 512;
    const auto perStep = [](const char* initial) {
        Trajectory run = ramp::Experiment(onRamp({.cells = cells, .initial = initial}))
                             .start(Scheme::parse("dod", ramp::schemeTypes()));
        return medianSeconds(9, [&] { run.goTo(run.step() + steps); }) / steps;
    };
    return {{"fresh", perStep("box")},
            {"with inflow", perStep("sine")},
            {"cells", ramp::Mesh(onRamp({.cells = cells})).size()}};
}

QJsonObject playingOnRamp() {
    Lab lab(usualRamp(256), fullHd);
    return pictureTimes(lab, 2);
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
