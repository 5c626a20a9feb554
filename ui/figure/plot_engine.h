#pragma once

#include "solver/core/state.h"
#include "ui/figure/canvas.h"

#include <memory>

namespace cutcell {

struct AxisStyle {
    enum class Kind {
        Linear,
        Whole,   ///< ticks at whole numbers only
        Decades, ///< the coordinate is log₁₀ of the value
        Bare,    ///< a line without ticks
    };
    Kind kind = Kind::Linear;
    bool hasNumbers = true;
};

/// QCustomPlot, which draws the axes and the curves of every plot. It stays behind this header,
/// and it draws on the canvas's painter, so that a window, a PNG and a PDF take the same road.
class PlotEngine {
public:
    PlotEngine();
    ~PlotEngine();
    Q_DISABLE_COPY(PlotEngine)

    /// Opens painter() on `device`. False if that cannot be painted on.
    bool begin(QPaintDevice& device);
    QPainter& painter();

    /// The left and the bottom axis, with their numbers outside the plot's rectangle.
    void drawAxes(const Canvas& canvas, const PlotArea& plot, AxisStyle x = {}, AxisStyle y = {});
    /// A line through the points, thinned to the pixels. A NaN makes a gap.
    void drawCurve(const Canvas& canvas, const PlotArea& plot, const Curve& curve, const QPen& pen);

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace cutcell
