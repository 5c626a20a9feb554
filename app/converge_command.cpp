#include "app/command.h"
#include "app/console.h"
#include "solver/studies/convergence.h"

namespace cutcell {
namespace {

constexpr Range untilRange{0, 1e6};

std::vector<int> parseMeshes(std::string_view text, const Model& model) {
    std::vector<int> meshes;
    for (const std::string_view cells : split(text, ',')) {
        meshes.push_back(model.findParameter("cells")->range.parseWhole(cells));
    }
    if (std::ranges::adjacent_find(meshes, std::greater_equal()) != meshes.end()) {
        throw InputError(inQuotes(text) +
                         " does not ascend; give each mesh once, the coarsest first");
    }
    return meshes;
}

/// What was not measured is an empty cell.
std::string normCells(const std::optional<Errors>& norms) {
    std::string cells;
    const Errors shown = norms.value_or(Errors{NAN, NAN, NAN});
    for (const double value : {shown.l1, shown.l2, shown.linf}) {
        cells += ',' + (std::isfinite(value) ? formatNumber(value) : "");
    }
    return cells;
}

void printPoint(int run, const Scheme& scheme, const ConvergencePoint& point, RunReport& report) {
    print(std::to_string(run + 1) + ',' + std::to_string(point.cells) + normCells(point.errors) +
          normCells(point.orders) + '\n');
    if (point.failure) {
        report.addFailure(run, scheme, *point.failure);
        return;
    }
    report.addSuccess();
    if (!point.errors) {
        printNotice("run " + std::to_string(run + 1) + " blew up on " +
                    std::to_string(point.cells) + " cells");
    }
}

void converge(const Arguments& arguments) {
    const Scene scene = sceneFrom(arguments);
    if (!arguments.has("meshes")) {
        throw InputError("converge needs --meshes, as in --meshes 20,40,80");
    }
    std::vector<int> meshes;
    double until = 1;
    const InputWarnings warnings;
    arguments.read("until", [&](const std::string& text) { until = untilRange.parse(text); });
    printWarnings(warnings);
    arguments.read("meshes", [&](const std::string& text) {
        meshes = parseMeshes(text, *scene.model);
        // It refuses too many steps before any work.
        refinedProblem(scene.problem, meshes.back(), until);
    });

    RunReport report;
    for (int run = 0; run < std::ssize(scene.runs); ++run) {
        const Scheme& scheme = scene.runs[run].scheme;
        const auto points =
            studyConvergence(*scene.model, scene.problem, scheme, meshes, until,
                             TerminalProgress().progress().part(run, scene.runs.size()));
        print(run == 0 ? "run,cells,l1,l2,linf,l1_order,l2_order,linf_order\n" : "");
        const Problem finest = refinedProblem(scene.problem, meshes.back(), until).first;
        if (!points.back().failure && scene.model->verdictOf(finest, scheme) == Verdict::Unstable) {
            printNotice("run " + std::to_string(run + 1) +
                        " is unstable at this lambda; analyze --stable-lambda gives its limit");
        }
        for (const ConvergencePoint& point : points) {
            printPoint(run, scheme, point, report);
        }
    }
    finishRuns(report);
}

} // namespace

Command convergeCommand() {
    return {"converge",
            "[FILE] [options] --meshes LIST",
            "Print the errors and measured orders on finer and finer meshes as CSV",
            {{"meshes", "LIST", "Numbers of cells, ascending, as in 20,40,80"},
             {"until", "TIME",
              "When the error is taken: " + untilRange.describe() +
                  " (1). λ is lowered just enough to end there"}},
            converge};
}

} // namespace cutcell
