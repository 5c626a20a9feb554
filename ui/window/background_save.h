#pragma once

#include "ui/export/plan/plan.h"

class QWidget;

namespace cutcell {

/// Carries out a plan while the window stays alive. If that takes long, a dialog shows how far it
/// is, and can cancel it. A failure is told in a message.
void saveInBackground(ExportPlan plan, QWidget& parent);

} // namespace cutcell
