#include "app/command.h"
#include "app/console.h"
#include "solver/studies/solution_table.h"

namespace cutcell {
namespace {

void solve(const Arguments& arguments) {
    const Scene scene = sceneFrom(arguments);
    const int last = arguments.has("step") ? scene.shownStep() : scene.lastStep();
    TableRequest request{.problem = scene.problem,
                         .schemes = scene.schemes(),
                         .steps = {last, last},
                         .endsWithLast = true,
                         .hasCoefficients = arguments.has("coefficients")};
    arguments.read("every", [&](const std::string& text) {
        request.steps = {0, last, Range{1, stepRange.high, Range::Kind::Whole}.parseWhole(text)};
    });
    finishRuns(writeSolutionTable(*scene.model, request, print, {}));
}

} // namespace

Command solveCommand() {
    return {"solve",
            "[FILE] [options]",
            "Print the cell averages as CSV, at the last step or at --step",
            {{"every", "K", "Add steps 0, K, 2K and so on"},
             {"coefficients", "",
              "Add the Legendre coefficients c1, c2 and c3; on the ramp, the slopes in x and y"}},
            solve};
}

} // namespace cutcell
