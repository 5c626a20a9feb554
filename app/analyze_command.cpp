#include "app/analysis_json.h"
#include "app/command.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "solver/ramp/ramp_model.h"
#include "solver/studies/verdict_search.h"

namespace cutcell {
namespace {

json::Members analysisOf(const Scene& scene, const Scheme& scheme, bool findsStableLambda) {
    json::Members members = scene.model == &ramp::model()
                                ? analysisOnRamp(scene.problem, scheme, scene.lastStep())
                                : analysisOnLine(scene.problem, scheme);
    if (findsStableLambda) {
        members.emplace_back(
            "largest_stable_lambda",
            json::number(largestStableLambda(*scene.model, scene.problem, scheme).value_or(NAN)));
    }
    return members;
}

void analyzeRuns(const Arguments& arguments) {
    const Scene scene = sceneFrom(arguments);
    QStringList runs;
    RunReport report;
    for (int run = 0; run < std::ssize(scene.runs); ++run) {
        const Scheme& scheme = scene.runs[run].scheme;
        try {
            runs << json::object(analysisOf(scene, scheme, arguments.has("stable-lambda")));
            report.addSuccess();
        } catch (const RunError& error) {
            runs << json::object({{"scheme", json::word(scheme.name())},
                                  {"settings", json::word(scheme.text())},
                                  {"verdict", "null"},
                                  {"error", json::text(QString::fromUtf8(error.what()))}});
            report.addFailure(run, scheme, error);
        }
    }
    report.requireSomeRun();
    print(json::object({{"runs", json::list(runs)}}).toStdString() + '\n');
    finishRuns(report);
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
