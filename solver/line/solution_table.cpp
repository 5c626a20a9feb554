#include "solver/input/input_error.h"
#include "solver/line/analysis/experiment.h"
#include "solver/line/line_model.h"

namespace cutcell {
namespace {

constexpr std::size_t chunkBytes = 1U << 16U;

void writeStep(int run, const Experiment& experiment, const Trajectory& trajectory,
               bool hasCoefficients, const TextSink& write) {
    const Mesh& mesh = experiment.mesh();
    const State& state = trajectory.state();
    const std::string prefix = std::to_string(run + 1) + ',' + std::to_string(trajectory.step()) +
                               ',' + formatNumber(experiment.problem().timeAt(trajectory.step())) +
                               ',';
    std::string rows;
    for (int cell = 0; cell < mesh.size(); ++cell) {
        rows += prefix + std::to_string(cell + 1) + ',' + formatNumber(mesh.left(cell)) + ',' +
                formatNumber(mesh.width(cell));
        for (int mode = 0; mode <= (hasCoefficients ? highestDegree : 0); ++mode) {
            rows += ',' + formatNumber(mode < state.cols() ? state(cell, mode) : 0);
        }
        rows += '\n';
        if (rows.size() > chunkBytes || cell + 1 == mesh.size()) {
            write(rows);
            rows.clear();
        }
    }
}

} // namespace

std::vector<std::string> writeSolutionTable(const TableRequest& request, const TextSink& write,
                                            const Progress& progress) {
    const StepRange& steps = request.steps;
    const bool passesLast = (steps.last - steps.first) % steps.stride != 0;
    const int count = steps.count() + (request.endsWithLast && passesLast ? 1 : 0);
    const Experiment experiment(request.problem, progress.part(0, 100));
    for (const Scheme& scheme :
         request.schemes) { // a step that has no solution is refused before any output
        readAt(scheme.text(), [&] { return makeStepper(request.problem, scheme); });
    }
    write(std::string("run,step,time,cell,x_left,width,average") +
          (request.hasCoefficients ? ",c1,c2,c3\n" : "\n"));

    std::vector<std::string> notices;
    for (int run = 0; run < std::ssize(request.schemes); ++run) {
        Trajectory trajectory = experiment.start(request.schemes[run]);
        for (int i = 0; i < count && !trajectory.blowUpStep(); ++i) {
            const Progress part = progress.part(run, request.schemes.size()).part(i, count);
            const int before = i == 0 ? -1 : trajectory.step();
            trajectory.goTo(std::min(steps.first + i * steps.stride, steps.last), part);
            if (trajectory.step() > before) {
                writeStep(run, experiment, trajectory, request.hasCoefficients,
                          [&](std::string_view rows) {
                              write(rows);
                              part.report(1);
                          });
            }
        }
        if (const auto step = trajectory.blowUpStep()) {
            notices.push_back("run " + std::to_string(run + 1) + " (" +
                              request.schemes[run].text() + ") blew up at step " +
                              std::to_string(*step) + ", passing 1e100; it ends at step " +
                              std::to_string(*step - 1));
        }
    }
    return notices;
}

} // namespace cutcell
