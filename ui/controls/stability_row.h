#pragma once

#include "ui/compute/live_solver.h"

#include <QWidget>

namespace cutcell {

/// Says how large λ may be for the selected run. While that is unstable, a button offers the λ that
/// works, and the κ too if no useful λ does alone.
QWidget* makeStabilityRow(Document& document, const LiveSolver& solver);

} // namespace cutcell
