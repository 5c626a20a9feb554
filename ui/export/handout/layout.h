#pragma once

#include "ui/export/handout/page.h"
#include "ui/export/plan/plan.h"

// These measure text, so they are for the GUI thread.

namespace cutcell {

/// The plan's slides one under the other on `paper`. A slide that plays is followed by two later
/// moments, and a page ends after a question.
std::vector<ExportPage> layOutHandout(const ExportPlan& plan, QSizeF paper);

/// Names a slide with a panel that no page could hold at the plan's size of text. Otherwise empty.
std::string misfitOnPaper(const ExportPlan& plan, QSizeF paper);

} // namespace cutcell
