#pragma once

#include "ui/export/plan/plan.h"

// A character that no typeface has is drawn as an empty box. Both are for the GUI thread.

namespace cutcell {

/// Whether the program's own text would have such characters.
bool lacksOwnGlyphs(const ExportPlan& plan);

/// Such characters in the user's titles, labels and notes.
QString glyphsLackingForUser(const ExportPlan& plan);

} // namespace cutcell
