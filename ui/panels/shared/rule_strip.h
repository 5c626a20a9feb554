#pragma once

#include "ui/panels/panel.h"

namespace cutcell {

// Under the safe region of a run whose η is a formula: the α for which that is monotone.

std::optional<Study> studyOfRule(const Scene& scene);
/// 0 if the selected run has no such strip.
double heightOfRuleStrip(const Scene& scene);
/// At the bottom of `area`. Returns the room that is left above it.
QRectF drawRuleStrip(const Canvas& canvas, const Picture& picture, const QRectF& area);

} // namespace cutcell
