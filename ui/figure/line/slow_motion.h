#pragma once

#include "ui/figure/canvas.h"
#include "ui/figure/line/cell_row.h"
#include "ui/figure/line/line_picture.h"

namespace cutcell {

/// One step of the selected run in slow motion, as its phase goes from 0 to 1: the steps slide
/// along the characteristics, they settle into cell averages, and the scheme's result appears.
struct SlowMotion {
    explicit SlowMotion(double phase)
        : slid(std::min(phase / 0.45, 1.0)), settled(std::clamp((phase - 0.52) / 0.26, 0.0, 1.0)),
          showsResult(phase >= 0.87) {}

    double slid;    ///< the part of λh covered so far
    double settled; ///< 1 once the averages are reached
    bool showsResult;
};

/// Draws it in place of the runs, in the whole domain or the close-up.
void drawSlowMotion(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                    const CellRow& row, SlowMotion motion);

} // namespace cutcell
