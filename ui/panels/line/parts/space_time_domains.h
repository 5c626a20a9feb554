#pragma once

#include "solver/line/analysis/stencil_reach.h"
#include "ui/figure/plot/canvas.h"

// Lines on the plot of x and t. The domain is periodic, so each comes back in at the other side.

namespace cutcell::line {

void drawCharacteristics(const Canvas& canvas, const Plot& plot, double speed);

/// Of the cell at x, from `step` back to t = 0.
void drawDomainsOfDependence(const Canvas& canvas, const Plot& plot, const Problem& problem,
                             const StencilReach& reach, double x, int step);

struct DomainStyle {
    QColor fill; ///< nearly opaque, or it would take on the colours of the map
    QPen outline;
};

DomainStyle styleOfTrueDomain(const Theme& theme);
DomainStyle styleOfNumericalDomain(const Theme& theme);

} // namespace cutcell::line
