#include "ui/panels/averages/averages_plot.h"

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

Interval naturalValueAxis(const Picture& picture, const AxisRoom& room) {
    Extremes data = sharedBounds(picture);
    data.include(picture.frame->exactExtremes);
    const bool isStill = picture.isStill && !room.isOfWholeRun && !picture.scene.view.slowMotion;
    Extremes early = data;
    for (const int run : drawnRuns(picture)) {
        const RunFrame& frame = picture.frame->runs[run];
        if (!isStill) {
            early.include(frame.earlyRange);
        } else if (!frame.blewUpAt) {
            early.include(room.extremesOf != nullptr ? room.extremesOf(picture, run)
                                                     : frame.extremes);
        }
    }
    const double size = data.magnitude() > 1e-200 ? data.magnitude() : 1;
    const double spread = data.greatest - data.least;
    const double span = spread > 1e-9 * size ? spread : size;
    const auto roomFor = isStill ? headroomOfStill : headroom;
    double above = roomFor((early.greatest - data.greatest) / span);
    double below = roomFor((data.least - early.least) / span);
    if (!isStill && room.isOneSided && std::min(above, below) > 0.25) {
        if (above >= below) {
            below = 0;
        } else {
            above = 0;
        }
    }
    const double height = 1 + above + below;
    const double forMarker = 0.06 * height + 0.02;
    const double forLabel = room.forLabel * height + 0.08;
    return {data.least - (below + forMarker) * span, data.greatest + (above + forLabel) * span};
}

} // namespace cutcell
