#pragma once

#include "ui/compute/playback.h"

#include <QLabel>

namespace cutcell {

// The controls that have no interface of their own. Each is defined in the file of its name.

/// The column of controls at the window's left. It scrolls when the window is too low for it. Its
/// actions() are those of the list of runs.
QWidget* makeSidePanel(Document& document, const LiveSolver& solver);

/// A slider for each parameter of this rank that the scene's model has.
QWidget* makeParameterRows(Document& document, Rank rank);

/// The model, N and the initial data; and behind the switch `more`, β, the cut's position and the
/// steps.
QWidget* makeProblemControls(Document& document, QAction& more);

/// The selected run's scheme, a control for each of its keys, and a sentence on what it does.
/// All of it is built from the scheme table.
QWidget* makeSchemeControls(Document& document, const LiveSolver& solver, const QAction& more);

/// The selected run's scheme, among those of one model. It is defined in scheme_controls.cpp.
QWidget* makeTypeChooser(Document& document, const Model& model);

/// Folds a control away until `more` is on, or the selected run uses it. It then stays until `more`
/// goes off or another file is opened, so that it never vanishes under the pointer.
QWidget* folded(QWidget* control, const Document& document, const QAction& more,
                const std::function<bool(const Scheme&)>& isUsedBy);

/// Says how large λ may be for the selected run. While that is unstable, a button offers the λ that
/// works, and the κ too if no useful λ does alone.
QWidget* makeStabilityRow(Document& document, const LiveSolver& solver);

/// A button for each model. It tells `notice` what a switch has left out.
QWidget* makeModelSwitch(Document& document, QLabel& notice);

/// Shows a control only while the scene has this model.
QWidget* onlyOn(const Model& model, const Document& document, QWidget* control);
/// Shows an action only while `applies`. Its key then rests too.
QAction* onlyIf(const Document& document, const std::function<bool(const Model&)>& applies,
                QAction* action);

/// The buttons of playback, the timeline and the speed. Its actions() carry the keys.
QWidget* makeTransportBar(Document& document, const LiveSolver& solver, Playback& playback);

/// A slider over the steps, with a tick wherever a visible run is out of bounds.
QWidget* makeTimeline(Document& document, const LiveSolver& solver, Playback& playback);

/// It lies over the old picture while a new one takes long, or says why there will be none.
void addStatusOverlay(const Document& document, const LiveSolver& solver, QWidget* figure);

/// The selected run's η (η₁ for the ghost penalty), on the κ scale or the plain one. It is disabled
/// while the run has none. With no `more` it takes one line, and has no switch for the scale.
QWidget* makeEtaControls(Document& document, const LiveSolver& solver,
                         const QAction* more = nullptr);

} // namespace cutcell
