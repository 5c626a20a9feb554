#include "app/command.h"
#include "app/console.h"
#include "solver/studies/verdict_search.h"
#include "ui/panels/model_look.h"

namespace cutcell {
namespace {

json::Members analysisOf(const Scene& scene, const Scheme& scheme, bool findsStableLambda) {
    json::Members members = lookOf(*scene.model).analysisOf(scene, scheme);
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
        json::Members members;
        try {
            members = analysisOf(scene, scheme, arguments.has("stable-lambda"));
            report.addSuccess();
        } catch (const RunError& error) {
            members = {{"verdict", "null"}, {"error", json::word(error.what())}};
            report.addFailure(run, scheme, error);
        }
        members.insert(members.begin(), {{"scheme", json::word(scheme.name())},
                                         {"settings", json::word(scheme.text())}});
        runs << json::object(members);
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
