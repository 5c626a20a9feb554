#include "ui/panels/averages/value_axis.h"

namespace cutcell {
namespace {

/// In few steps, so that the axis mostly holds still under a slider too.
double headroom(double excess) {
    for (const double room : {0.0, 0.25, 0.5}) {
        if (excess <= room + 0.05) {
            return room;
        }
    }
    return 1;
}

/// A still has just the room that it needs, unless that would flatten the data.
double headroomOfStill(double excess) {
    return excess <= 2 ? excess : 0.25;
}

} // namespace

Bounds sharedBounds(const Picture& picture) {
    Bounds bounds;
    for (const int run : drawnRuns(picture)) {
        bounds.include(picture.frame->runs[run].bounds);
    }
    return bounds == Bounds() ? selectedRun(picture).bounds : bounds;
}

Interval naturalValueAxis(const Picture& picture, Panel panel) {
    Extremes data = sharedBounds(picture);
    data.include(picture.frame->exactExtremes);
    const bool isStill =
        picture.isStill && panel != Panel("history") && !picture.scene.view.slowMotion;
    Extremes early = data;
    for (const int run : drawnRuns(picture)) {
        const RunFrame& frame = picture.frame->runs[run];
        if (!isStill) {
            early.include(frame.earlyRange);
        } else if (!frame.blewUpAt) {
            early.include(frame.extremes);
        }
    }
    const double size = data.magnitude() > 1e-200 ? data.magnitude() : 1;
    const double spread = data.greatest - data.least;
    const double span = spread > 1e-9 * size ? spread : size;
    const auto roomFor = isStill ? headroomOfStill : headroom;
    double above = roomFor((early.greatest - data.greatest) / span);
    double below = roomFor((data.least - early.least) / span);
    if (!isStill && panel == Panel("solution") && std::min(above, below) > 0.25) {
        if (above >= below) {
            below = 0;
        } else {
            above = 0;
        }
    }
    // The close-up writes a value at the end of each bar; the whole domain needs room for a marker.
    const double height = 1 + above + below;
    const double forMarker = 0.06 * height + 0.02;
    const double forLabel =
        (panel == Panel("solution") || panel == Panel("along") ? 0.1 : 0.15) * height + 0.08;
    return {data.least - (below + forMarker) * span, data.greatest + (above + forLabel) * span};
}

} // namespace cutcell
