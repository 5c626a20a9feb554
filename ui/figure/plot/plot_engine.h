#pragma once

#include "ui/figure/plot/axis_ticks.h"
#include "ui/figure/plot/plot.h"

namespace cutcell {

/// The QCustomPlot of a figure. It draws on the same painter as the text, so that a window, a PNG
/// and a PDF take the same road.
class PlotEngine {
public:
    PlotEngine();
    ~PlotEngine();
    Q_DISABLE_COPY(PlotEngine)

    /// Opens painter() on `device`. False if that cannot be painted on.
    bool begin(QPaintDevice& device);
    QPainter& painter();
    /// Closes it, and forgets what a drawing that failed has left behind.
    bool end();

    /// An axis rect exactly on the area's rectangle, so it never shifts when its numbers grow. An
    /// axis without ticks given is not drawn. The x axis lies `drop` pixels lower.
    QCPAxisRect& addAxisRect(const PlotArea& area, const Theme& theme,
                             const std::optional<Ticks>& x, const std::optional<Ticks>& y,
                             int drop = 0);
    /// Draws all that was added, and forgets it.
    void drawAndClear(QSize size);

private:
    struct Parts;

    void clear();

    std::unique_ptr<Parts> m_parts;
};

} // namespace cutcell
