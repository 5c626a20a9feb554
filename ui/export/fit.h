#pragma once

#include "ui/export/plan/plan.h"

// Whether a figure fits into a physical size. These measure text, so they are for the GUI thread.

namespace cutcell {

/// What is too small, and what would do. Empty if all fits.
std::string misfitOf(const ExportPlan& plan);

/// As many of the scene's panels as fit. The close-up is the last to go, and one always stays.
Panels panelsThatFit(ExportPlan plan);

} // namespace cutcell
