#include "ui/plots/value_axis.h"

namespace cutcell {
namespace {

/// In few steps, so that the axis mostly holds still under a slider too.
double headroom(double excess) {
    for (const double room : {0.0, 0.5}) {
        if (excess <= room + 0.05) {
            return room;
        }
    }
    return 1;
}

} // namespace

Bounds sharedBounds(const Picture& picture) {
    Bounds bounds;
    for (const int run : picture.scene.visibleRuns()) {
        bounds.include(picture.frame->runs[run].bounds);
    }
    return bounds == Bounds() ? picture.selectedRun().bounds : bounds;
}

Interval naturalValueAxis(const Picture& picture, Panel panel) {
    Extremes data = sharedBounds(picture);
    data.include(picture.frame->exactExtremes);
    Extremes reach = data;
    for (const int run : picture.scene.visibleRuns()) {
        reach.include(picture.frame->runs[run].reach);
    }
    const double size = data.magnitude() > 1e-200 ? data.magnitude() : 1;
    const double spread = data.greatest - data.least;
    const double span = spread > 1e-9 * size ? spread : size;
    double above = headroom((reach.greatest - data.greatest) / span);
    double below = headroom((data.least - reach.least) / span);
    if (panel == Panel::Solution) {
        (above >= below ? below : above) = 0;
    }
    const double margin = 0.14 * (1 + above + below); // for the marks
    return {data.least - (below + (below > 0 ? margin : 0.2)) * span,
            data.greatest + (above + (above > 0 ? margin : 0.2)) * span};
}

} // namespace cutcell
