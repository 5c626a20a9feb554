#pragma once

#include "solver/run/state.h"
#include "ui/figure/plot/drawing.h"
#include "ui/figure/style/theme.h"

namespace cutcell {

inline constexpr double mainLineWidth = 2.2; ///< of the dark line, and of a lone run
inline constexpr double thinLineWidth = 1.5;
inline constexpr double pixelsThatLookAlike = mainLineWidth / 2; ///< so it covers all who agree

/// The pen of one of a plot's runs. Dashes are only needed to tell several apart, and on a
/// dense sawtooth they would be slow, and lost.
QPen penOfRun(const Theme& theme, const Run& run, double width, std::size_t runCount,
              const Curve& curve);

/// The points at which more than half of the curves look alike, with gaps elsewhere. The curves
/// are sampled at the same x, though some may end early. Empty for a lone curve.
Curve whereCurvesAgree(const PlotArea& plot, const std::vector<Curve>& curves);

} // namespace cutcell
