#pragma once

#include "ui/controls/figure_view.h"

#include <QAction>

namespace cutcell {

/// The commands that change how the scene is shown.
struct ViewActions {
    ViewActions(Document& document, const LiveSolver& solver, FigureView& figure);

    QAction* grid;
    QAction* trueScale;
    QAction* resetZoom;
    QAction* draw;
    QList<QAction*> others;
    QList<QAction*> panels;
};

} // namespace cutcell
