// Our side of the benchmarks. `cutcell-bench NAME` prints one JSON object; compare.py sets it
// against NumPy, Matplotlib and pyqtgraph.

#include "tests/bench/ramp_bench.h"
#include "tests/bench/timing.h"
#include "tests/support/folders.h"
#include "tests/support/monkey.h"
#include "tests/support/problems.h"
#include "ui/export/job.h"

#include <iostream>

namespace cutcell {

using namespace line;
namespace {

Scene fourRunsOfDegreeThree() {
    Scene scene = sceneWith({"dod:degree=3:kappa=0.1", "dod:degree=3:kappa=0.2",
                             "dod:degree=3:kappa=0.3", "dod:degree=3:kappa=0.4"});
    scene.problem = onLine({.lambda = 0.1, .cells = 100, .initial = "sine"});
    return scene;
}

/// When the first and the last picture of the safe region are ready, on 100 cells.
QJsonObject safeRegion() {
    Scene scene;
    scene.problem.cells = 100;
    scene.view.panels = {Panel("map")};
    QElapsedTimer clock;
    double first = 0;
    const double last = medianSeconds(5, [&] {
        clock.start();
        StudyMemory memory;
        std::ignore = studiesOfPanels(scene).at(0).compute(memory, {}, [&](const std::any&) {
            first = 1e-9 * static_cast<double>(clock.nsecsElapsed());
        });
    });
    return {{"first", first}, {"last", last}};
}

QJsonObject stepping() {
    constexpr int steps = 1000;
    const auto perStep = [](const char* initial, int after) {
        Trajectory run =
            Experiment(onLine({.cells = 100'000, .initial = initial})).start(lineScheme("dod"));
        run.goTo(after);
        return medianSeconds(9, [&] { run.goTo(run.step() + steps); }) / steps;
    };
    State from = State::Random(100'001, 1);
    State to = from;
    const double copy = medianSeconds(9, [&] {
        for (int step = 0; step < steps; ++step) {
            std::copy_n(from.data(), from.size(), to.data());
            from.swap(to);
        }
    });
    return {
        {"fresh", perStep("sine", 0)}, {"late", perStep("box", 100'000)}, {"copy", copy / steps}};
}

/// All that the table has but the spectra.
QJsonObject sweepOfKappa() {
    const SweepSetup setup{&line::model(),
                           onLine({.cells = 1000}),
                           {lineScheme("dod")},
                           {},
                           "kappa",
                           {.steps = true, .measures = true, .smallCellError = true}};
    const std::vector<double> values = Sweep{"kappa", 0, 2, 101}.values();
    return {{"stepping", medianSeconds(9, [&] { Sweeper().solve(setup, values, 2500); })}};
}

QJsonObject drawing() {
    Figure figure;
    QImage image(fullHd, QImage::Format_RGB32);
    const auto timeOf = [&](Scene scene, const Problem& problem) {
        scene.problem = problem;
        const Picture picture{scene, PictureSolver().solveFrame(scene)};
        return medianSeconds(31, [&] { figure.paint(image, fullHd, picture); });
    };
    const std::vector six{"dod:kappa=0", "dod:kappa=0.5", "dod", "dod:kappa=2", "ghost", "none"};
    return {
        {"default", timeOf({}, onLine())},
        {"million", timeOf(sceneWith(six, 20), onLine({.cells = 1'000'000, .initial = "sine"}))},
        {"sawtooth",
         timeOf(sceneWith(six, 800), onLine({.lambda = 1.1, .cells = 1000, .initial = "sine"}))}};
}

QJsonObject stalls() {
    Lab lab({}, fullHd);
    const auto whileComputing = [&](int cells, int step) {
        return longestStall(
            [&] {
                lab.window.document().edit("", [=](Scene& scene) {
                    scene.problem.cells = cells;
                    scene.step = step;
                });
            },
            [&] { return lab.window.solver().isSettled(); });
    };
    QJsonObject longest{{"map", whileComputing(64, 1)}};
    const QTemporaryDir folder;
    std::unique_ptr<ExportJob> job;
    bool hasEnded = false;
    longest["export"] = longestStall(
        [&] {
            job = std::make_unique<ExportJob>(ExportPlan{
                .scene = lab.scene(), .path = folder.path(), .steps = StepRange{0, 150}});
            QObject::connect(job.get(), &ExportJob::ended, [&] { hasEnded = true; });
        },
        [&] { return hasEnded; });
    longest["million"] = whileComputing(1'000'000, 500);
    return longest;
}

QJsonObject firstPicture() {
    MainWindow window({}, fullHd);
    window.show();
    runUntil([&] { return !window.findChild<FigureView*>()->drawing().plots.empty(); });
    return {};
}

/// For measuring memory from outside.
QJsonObject loop(int cells, int seconds) {
    Scene scene;
    scene.problem.cells = cells;
    Lab lab(scene, fullHd);
    lab.find<QComboBox>("Speed").setCurrentText("16×");
    lab.trigger("Loop");
    lab.trigger("Play or pause");
    runFor(1000 * seconds);
    return {{"step", lab.scene().step}};
}

/// The same, for a window that is worked at random.
QJsonObject monkeyAround(int actions) {
    const Scratch scratch;
    Monkey monkey(1);
    for (int action = 0; action < actions; ++action) {
        monkey.act();
    }
    return {};
}

/// From a step of playback to its picture, on the last slide of a lecture.
QJsonObject playingLecture(int slides) {
    Scene slide;
    slide.notes = QString("Notes. ").repeated(40);
    Lab lab({}, fullHd);
    lab.window.document().load({slide, {"Lecture", QList<Scene>(slides, slide)}, slides - 1});
    return pictureTimes(lab, 1);
}

QJsonObject playingWithTab(const QString& tab) {
    Lab lab({}, fullHd);
    lab.click(tab);
    return pictureTimes(lab, 1, true);
}

double residentMegabytes() {
    constexpr double pagesPerMegabyte = 256;
    return bytesOf("/proc/self/statm").split(' ').value(1).toDouble() / pagesPerMegabyte;
}

QJsonObject memoryOfPreview() {
    Scene scene;
    switchModel(scene, ramp::model());
    scene.problem.cells = 1024;
    Lab lab(scene, fullHd);
    QJsonObject megabytes{{"before", residentMegabytes()}};
    lab.trigger("Export…");
    runUntil([&] { return !lab.find<ExportPreview>().drawing().plots.empty(); });
    megabytes["open"] = residentMegabytes();
    lab.find<ExportDialog>().reject();
    runFor(3000);
    megabytes["after"] = residentMegabytes();
    return megabytes;
}

} // namespace
} // namespace cutcell

int main(int argc, char** argv) {
    using namespace cutcell;
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    const std::map<QString, std::function<QJsonObject()>> benchmarks{
        {"slider", [] { return sliderLatency({}); }},
        {"slider-degree-3", [] { return sliderLatency(fourRunsOfDegreeThree()); }},
        {"sweep-slider", [] { return sliderLatency({}, {"α", "λ", "η"}, "Sweep"); }},
        {"playing", [&] { return playingWithTab(arguments.value(2)); }},
        {"sweep", sweepOfKappa},
        {"map", safeRegion},
        {"stepping", stepping},
        {"ramp", steppingOnRamp},
        {"ramp-playing", playingOnRamp},
        {"ramp-slider", sliderOnRamp},
        {"ramp-window", [&] { return fourRunsOnRamp(arguments.value(2).toInt()); }},
        {"ramp-solving", [&] { return solvingOnRamp(arguments.value(2).toInt()); }},
        {"drawing", drawing},
        {"lecture", [&] { return playingLecture(arguments.value(2).toInt()); }},
        {"stalls", stalls},
        {"preview", memoryOfPreview},
        {"monkey", [&] { return monkeyAround(arguments.value(2).toInt()); }},
        {"first-picture", firstPicture},
        {"loop", [&] { return loop(arguments.value(2).toInt(), arguments.value(3).toInt()); }}};
    const auto benchmark = benchmarks.find(arguments.value(1));
    if (benchmark == benchmarks.end()) {
        std::cerr << "There is no such benchmark. Use ./run bench.\n";
        return 2;
    }
    std::cout << QJsonDocument(benchmark->second()).toJson(QJsonDocument::Compact).constData()
              << '\n';
    return 0;
}
