#include "app/analysis_json.h"
#include "app/command.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "solver/core/verdict_search.h"
#include "solver/ramp/ramp_model.h"

namespace cutcell {
namespace {

void analyzeRuns(const Arguments& arguments) {
    const Scene scene = sceneFrom(arguments);
    QStringList runs;
    for (const Scheme& scheme : scene.schemes()) {
        json::Members members = scene.model == &rampModel()
                                    ? analysisOnRamp(scene.problem, scheme, scene.lastStep())
                                    : analysisOnLine(scene.problem, scheme);
        if (arguments.has("stable-lambda")) {
            members.emplace_back(
                "largest_stable_lambda",
                json::number(
                    largestStableLambda(*scene.model, scene.problem, scheme).value_or(NAN)));
        }
        runs << json::object(members);
    }
    print(json::object({{"runs", json::list(runs)}}).toStdString() + '\n');
}

} // namespace

Command analyzeCommand() {
    return {"analyze",
            "[FILE] [options]",
            "Print each run's verdict, spectral radius and weights as JSON",
            {{"stable-lambda", "", "Add the largest stable lambda of each run"}},
            analyzeRuns};
}

} // namespace cutcell
