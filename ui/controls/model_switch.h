#pragma once

#include "ui/document/document.h"

#include <QLabel>
#include <QWidget>

namespace cutcell {

/// A button for each model. It tells `notice` what a switch has left out.
QWidget* makeModelSwitch(Document& document, QLabel& notice);

/// Shows a control only while the scene has this model.
QWidget* onlyOn(const Model& model, const Document& document, QWidget* control);
/// Shows an action only while `applies`. Its key then rests too.
QAction* onlyIf(const Document& document, const std::function<bool(const Model&)>& applies,
                QAction* action);

} // namespace cutcell
