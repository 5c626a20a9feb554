#include "solver/studies/solution_table.h"

namespace cutcell {
namespace {

constexpr std::size_t chunkBytes = 1U << 16U;

void writeStep(int run, const TableRequest& request, const Trajectory& trajectory,
               const CellColumns& columns, const TextSink& write) {
    const State& state = trajectory.state();
    const std::string prefix = std::to_string(run + 1) + ',' + std::to_string(trajectory.step()) +
                               ',' + formatNumber(request.problem.timeAt(trajectory.step())) + ',';
    std::string rows;
    for (int cell = 0; cell < state.rows(); ++cell) {
        rows += prefix + std::to_string(cell + 1) + ',' + columns.placeOf(cell) + ',' +
                formatNumber(state(cell, 0));
        if (request.hasCoefficients) {
            for (const double coefficient : columns.coefficientsOf(state, cell)) {
                rows += ',' + formatNumber(coefficient);
            }
        }
        rows += '\n';
        if (rows.size() > chunkBytes || cell + 1 == state.rows()) {
            write(rows);
            rows.clear();
        }
    }
}

/// Returns the step at which it blew up, if it did.
std::optional<int> writeRun(int run, const TableRequest& request, Trajectory trajectory,
                            const CellColumns& columns, const TextSink& write,
                            const Progress& progress) {
    const StepRange& steps = request.steps;
    const bool passesLast = (steps.last - steps.first) % steps.stride != 0;
    const int count = steps.count() + (request.endsWithLast && passesLast ? 1 : 0);
    for (int i = 0; i < count && !trajectory.blowUpStep(); ++i) {
        const Progress part = progress.part(i, count);
        const int before = i == 0 ? -1 : trajectory.step();
        trajectory.goTo(std::min(steps.first + i * steps.stride, steps.last), part);
        if (trajectory.step() > before) {
            writeStep(run, request, trajectory, columns, [&](std::string_view rows) {
                write(rows);
                part.report(1);
            });
        }
    }
    return trajectory.blowUpStep();
}

} // namespace

RunReport writeSolutionTable(const Model& model, const TableRequest& request, const TextSink& write,
                             const Progress& progress) {
    const auto experiment = model.makeExperiment(request.problem, progress.part(0, 100));
    for (const Scheme& scheme : request.schemes) {
        // An inflow that is not finite is refused before any output.
        std::ignore = experiment->boundsUpTo(scheme, request.steps.last, progress.part(0, 100));
    }
    const CellColumns columns = experiment->cellColumns();
    // The heading waits for the first run that starts, so there is no output if none does.
    std::string heading =
        joined({"run,step,time,cell", columns.names, "average"}, ",") +
        (request.hasCoefficients ? "," + std::string(columns.coefficientNames) : "") + '\n';
    RunReport report;
    for (int run = 0; run < std::ssize(request.schemes); ++run) {
        const Scheme& scheme = request.schemes[run];
        report.attempt(run, scheme, [&] {
            Trajectory trajectory = experiment->start(scheme);
            write(std::exchange(heading, {}));
            if (const auto step = writeRun(run, request, std::move(trajectory), columns, write,
                                           progress.part(run, request.schemes.size()))) {
                report.addNotice(nameOfRun(run, scheme) + " blew up at step " +
                                 std::to_string(*step) + ", passing 1e100; it ends at step " +
                                 std::to_string(*step - 1));
            }
        });
    }
    return report;
}

} // namespace cutcell
