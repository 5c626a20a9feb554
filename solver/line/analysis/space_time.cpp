#include "solver/line/analysis/space_time.h"

namespace cutcell::line {
namespace {

void keepWorse(double& kept, double value, const Bounds& bounds) {
    if (std::abs(bounds.excess(value)) > std::abs(bounds.excess(kept))) {
        kept = value;
    }
}

/// The cell of the mesh that stands for an uncut one: k₂ stands for the cell that was cut.
int largeCell(const Mesh& mesh, std::int64_t background) {
    return static_cast<int>(background) + (background >= mesh.smallCell() ? 1 : 0);
}

void takeStep(SpaceTime& map, const Mesh& mesh, const Trajectory& trajectory) {
    const int time = trajectory.step() / map.stepsPerRow;
    const bool startsRow = trajectory.step() % map.stepsPerRow == 0;
    const bool leavesBounds = map.bounds.areLeftBy(trajectory.extremes());
    if (!startsRow && !leavesBounds) {
        return;
    }
    const auto averages = trajectory.state().col(0);
    const std::int64_t cells = mesh.backgroundCells();
    const std::int64_t tilesAlongX = map.tiles.rows();
    for (std::int64_t tile = 0; tile < tilesAlongX; ++tile) {
        const std::int64_t first = tile * cells / tilesAlongX;
        const std::int64_t end = (tile + 1) * cells / tilesAlongX;
        if (startsRow) {
            map.tiles(tile, time) = averages(largeCell(mesh, (first + end) / 2));
        }
        for (std::int64_t cell = first; leavesBounds && cell < end; ++cell) {
            keepWorse(map.tiles(tile, time), averages(largeCell(mesh, cell)), map.bounds);
        }
    }
    if (startsRow) {
        map.smallCell(time) = averages(mesh.smallCell());
    }
    keepWorse(map.smallCell(time), averages(mesh.smallCell()), map.bounds);
}

} // namespace

SpaceTime spaceTimeOf(const Experiment& experiment, const Scheme& scheme, int lastStep,
                      const Progress& progress,
                      const std::function<void(const SpaceTime&)>& preview) {
    constexpr double unreached = std::numeric_limits<double>::quiet_NaN();
    const int stepsPerRow = 1 + lastStep / SpaceTime::mostTilesEachWay;
    const int times = 1 + lastStep / stepsPerRow;
    const int tilesAlongX =
        std::min(experiment.mesh().backgroundCells(), SpaceTime::mostTilesEachWay);
    SpaceTime map{stepsPerRow, experiment.bounds(scheme),
                  Eigen::ArrayXXd::Constant(tilesAlongX, times, unreached),
                  Eigen::ArrayXd::Constant(times, unreached)};
    Trajectory trajectory = experiment.start(scheme, 0, progress.part(0, 100));
    const int stepsBetweenReports = 1 + 50'000 / costOfStep(experiment.problem().cells, scheme);
    for (int step = 0; step <= lastStep; ++step) {
        if (step % stepsBetweenReports == 0) {
            progress.report(step / (lastStep + 1.0));
        }
        trajectory.goTo(step);
        if (trajectory.step() < step) {
            map.blewUpAt = trajectory.blowUpStep();
            break;
        }
        takeStep(map, experiment.mesh(), trajectory);
        if (preview && step % stepsPerRow == 0) {
            preview(map);
        }
    }
    return map;
}

} // namespace cutcell::line
