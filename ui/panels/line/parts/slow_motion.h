#pragma once

#include "ui/panels/averages/comparison.h"
#include "ui/panels/line/parts/line_picture.h"

namespace cutcell::line {

/// One step of the selected run in slow motion, as its phase goes from 0 to 1: the steps slide
/// along the characteristics, they settle into cell averages, and the scheme's result appears.
struct SlowMotion {
    // The phases at which its three acts end and begin, with a rest between them.
    static constexpr double slidAt = 0.45;
    static constexpr double settlesFrom = 0.52;
    static constexpr double settlesFor = 0.26;
    static constexpr double resultAt = 0.87;

    explicit SlowMotion(double phase)
        : slid(std::min(phase / slidAt, 1.0)),
          settled(std::clamp((phase - settlesFrom) / settlesFor, 0.0, 1.0)),
          showsResult(phase >= resultAt) {}

    double slid;    ///< the part of λh covered so far
    double settled; ///< 1 once the averages are reached
    bool showsResult;
};

using RunPainter = void (*)(const Canvas&, const Picture&, const Plot&, const Comparison&);

/// Draws the runs with `drawRuns`, or in slow motion the selected one on its way. Returns the
/// values that it drew, unless they were on their way.
std::optional<Comparison> drawWithSlowMotion(const Canvas& canvas, const Picture& picture,
                                             const Plot& plot, const CellRow& row,
                                             RunPainter drawRuns);

} // namespace cutcell::line
