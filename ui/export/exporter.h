#pragma once

#include "ui/export/formats/formats.h"
#include "ui/export/plan/plan.h"

namespace cutcell {

/// Carries out a plan, and returns notices such as a run's blow-up. If it fails or is cancelled it
/// throws, and the destination is as it was. `beforeCommit` is called when all is ready to be put
/// in place; it may wait, or throw Cancelled.
std::vector<std::string> runExport(const ExportPlan& plan, const WithFigure& withFigure,
                                   const Progress& progress = {},
                                   const std::function<void()>& beforeCommit = {});

/// What is too small, and what would do. Empty if all fits, with this share of the text's size.
std::string misfitOf(const ExportPlan& plan, double leastShare = leastShareOfTextSize);

/// As many of the scene's panels as fit. The close-up is the last to go, and one always stays.
Panels panelsThatFit(ExportPlan plan);

} // namespace cutcell
