#pragma once

#include "ui/export/frame_sink.h"

namespace cutcell {

/// Carries out a plan, and returns notices such as a run's blow-up. If it fails or is cancelled it
/// throws, and the destination is as it was.
std::vector<std::string> runExport(const ExportPlan& plan, const WithFigure& withFigure,
                                   const Progress& progress = {});

/// For a caller on the GUI thread.
inline WithFigure directly(Figure& figure) {
    return [&figure](const auto& draw) { draw(figure); };
}

} // namespace cutcell
