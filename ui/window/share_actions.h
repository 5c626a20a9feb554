#pragma once

#include "ui/compute/live_solver.h"

#include <QAction>

namespace cutcell {

/// The ways out of the window: the export dialog and the clipboard.
struct ShareActions {
    ShareActions(const Document& document, const LiveSolver& solver, QWidget& owner);

    QAction* exportFrames;
    QAction* exportHandout;
    QAction* copyImage;
    QAction* copyCommandLine;
};

} // namespace cutcell
