#pragma once

#include "ui/panels/averages/comparison.h"
#include "ui/panels/line/parts/line_picture.h"

namespace cutcell::line {

/// The x axis that the close-up, the flow and the characteristics share: cells k−2 to k+1 in units
/// of h, with k₁ drawn wider than it is.
struct CloseUp {
    /// λ is stretched along with α, so that the characteristics stay straight and parallel and
    /// every foot lands in the cell where it truly lands.
    explicit CloseUp(const Scene& scene);

    [[nodiscard]] Span span(int cellOffset) const { return spanAt(cellOffset, alpha); }
    /// Of the part that is in view.
    [[nodiscard]] double centre(int cellOffset) const {
        return (std::max(span(cellOffset).start, range.low) +
                std::min(span(cellOffset).end(), range.high)) /
               2;
    }
    [[nodiscard]] CellRow cells(const Mesh& mesh) const;
    /// Lets a click on a cell of `plot` select it.
    void addTargets(Drawing& drawing, const PlotArea& plot, const QRectF& area) const;

    double alpha;
    double lambda;
    bool isWidened;
    Interval range{-1.5, 1.5}; ///< more of the outer cells where another panel needs it
};

/// The titled plot of the cells round the cut, with their names and values under it.
Plot drawCloseUpPlot(const Canvas& canvas, const Picture& picture, Panel panel, const QRectF& area,
                     const std::vector<int>& runs);

/// k₁ is split into a bar for each run. Any other cell has one bar, and a line for each run that
/// differs from it.
void drawCloseUpBars(const Canvas& canvas, const Picture& picture, const Plot& plot,
                     const Comparison& comparison);

/// The room under the close-up for the names and the values of its cells.
double heightOfCellLabels(const Canvas& canvas, const Picture& picture, double width);
/// With no `comparison`, only the names. `plot` gives the x axis, and they hang from `top`.
void labelCells(const Canvas& canvas, const Picture& picture, const PlotArea& plot, double top,
                const Comparison* comparison);

} // namespace cutcell::line
