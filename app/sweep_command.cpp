#include "app/command.h"
#include "app/console.h"
#include "ui/scene/sweep.h"

namespace cutcell {
namespace {

void printSweep(const Arguments& arguments) {
    const Scene scene = sceneFrom(arguments);
    if (!arguments.has("sweep")) {
        throw InputError("sweep needs --sweep, as in --sweep kappa=0:2.5:51");
    }
    SweepTableRequest request;
    const InputWarnings warnings;
    arguments.read("sweep", [&](const std::string& text) {
        request = Sweep::parse(text, scene).tableOf(scene, arguments.has("stable-lambda"));
    });
    printWarnings(warnings);
    if (scene.step > scene.lastStep() && arguments.has("step")) {
        printNotice("warning: the run ends at step " + std::to_string(scene.lastStep()) +
                    ", so the table is of that step; --steps makes it longer");
    }

    // The table waits for the end, so that it neither runs into the progress bar nor stops halfway.
    std::string table;
    const auto notices = writeSweepTable(
        request, [&](std::string_view rows) { table += rows; }, TerminalProgress().progress());
    print(table);
    std::ranges::for_each(notices, printNotice);
}

} // namespace

Command sweepCommand() {
    return {"sweep",
            "[FILE] [options] --sweep KEY=FROM:TO:COUNT",
            "Print the verdict, the small cell and the errors at each value as CSV, at the step on "
            "show",
            {{"sweep", "KEY=FROM:TO:COUNT",
              "Move alpha (by equal factors), lambda, angle or ramp-start for every run, or a key "
              "of the selected run; at most " +
                  std::to_string(mostFrames) + " values"},
             {"stable-lambda", "", "Add the largest stable lambda"}},
            printSweep};
}

} // namespace cutcell
