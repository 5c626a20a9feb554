#pragma once

#include <QJsonObject>

namespace cutcell {

QJsonObject steppingOnRamp();
/// From each step to its repainted window, at N = 256.
QJsonObject playingOnRamp();
QJsonObject sliderOnRamp();
/// The longest stall while four runs are computed and played.
QJsonObject fourRunsOnRamp(int cells);
/// The time of 200 steps of four runs, from the start.
QJsonObject solvingOnRamp(int cells);

} // namespace cutcell
