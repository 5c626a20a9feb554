#pragma once

#include "ui/figure/plot/label_placer.h"
#include "ui/panels/averages/comparison.h"
#include "ui/panels/line/parts/line_picture.h"

namespace cutcell::line {

/// The x axis that the close-up, the flow and the characteristics share: cells k−2 to k+1 in units
/// of h, with k₁ drawn wider than it is.
struct CloseUp {
    static constexpr Interval range{-2, 2};
    /// A narrow close-up shows only half of its outer cells, and then shares its axis with none.
    static constexpr Interval narrowRange{-1.45, 1.45};

    /// λ is stretched along with α, so that the characteristics stay straight and parallel and
    /// every foot lands in the cell where it truly lands.
    explicit CloseUp(const Scene& scene, Interval shown = range);

    [[nodiscard]] Span span(int cellOffset) const { return spanAt(cellOffset, alpha); }
    [[nodiscard]] double centre(int cellOffset) const {
        return span(cellOffset).start + span(cellOffset).width / 2;
    }
    [[nodiscard]] CellRow cells(const Mesh& mesh) const;
    /// Lets a click on a cell of `plot` select it.
    void addTargets(Drawing& drawing, const PlotArea& plot, const QRectF& area) const;

    double alpha;
    double lambda;
    bool isWidened;
};

/// The titled plot of the cells round the cut, with their names under it.
void drawCloseUpPlot(const Canvas& canvas, const Picture& picture, const PlotArea& area);

/// The five cells round the cut, each with its value. A cell in which the runs differ is split
/// into a bar for each.
void drawCloseUpBars(const Canvas& canvas, const Picture& picture, const Plot& plot,
                     const Comparison& comparison, LabelPlacer& labels);

} // namespace cutcell::line
