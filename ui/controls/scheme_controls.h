#pragma once

#include "ui/compute/live_solver.h"

#include <QWidget>

namespace cutcell {

/// The selected run's scheme, a control for each of its keys, and a sentence on what it does.
/// All of it is built from the scheme table.
QWidget* makeSchemeControls(Document& document, const LiveSolver& solver);

} // namespace cutcell
