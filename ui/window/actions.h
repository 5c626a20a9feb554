#pragma once

#include "ui/controls/figure_view.h"

#include <QAction>
#include <QMenuBar>

// The commands of the menus. Each group is defined in the file of its name.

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

/// The ways out of the window: the export dialog and the clipboard.
struct ShareActions {
    ShareActions(const Document& document, const LiveSolver& solver, QWidget& owner);

    QAction* exportAnything;
    QAction* exportFrames;
    QAction* exportHandout;
    QAction* copyImage;
    QAction* copyCommandLine;
};

/// Applies the theme and the text size that were last chosen, and returns the actions that change
/// them.
QList<QAction*> setUpAppearance(QWidget& window);

/// The lessons, the scene's question, and a button for each action.
QWidget* makeToolBar(const Document& document, QWidget* lessons, const QList<QAction*>& actions);

/// Opens the manual, which the program carries.
void showManual(QWidget* window);

/// Adds the Help menu: the manual, the list of keys, which is read off the other menus, and the
/// About box.
QMenu* addHelpMenu(QMenuBar& menus);

} // namespace cutcell
