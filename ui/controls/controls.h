#pragma once

#include "ui/compute/playback.h"

#include <QLabel>

namespace cutcell {

// The controls that have no interface of their own. Each is defined in the file of its name.

/// The column of controls at the window's left. It scrolls when the window is too low for it. Its
/// actions() are those of the list of runs.
QWidget* makeSidePanel(Document& document, const LiveSolver& solver);

/// The model, α, λ, N and the initial data; and one click further β, the cut's position and the
/// steps.
QWidget* makeProblemControls(Document& document);

/// The selected run's scheme, a control for each of its keys, and a sentence on what it does.
/// All of it is built from the scheme table.
QWidget* makeSchemeControls(Document& document, const LiveSolver& solver);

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

enum class EtaShape { WithScaleSwitch, OneLine };

/// The selected run's η (η₁ for the ghost penalty), on the κ scale or the plain one. It is disabled
/// while the run has none.
QWidget* makeEtaControls(Document& document, const LiveSolver& solver, EtaShape shape);

} // namespace cutcell
