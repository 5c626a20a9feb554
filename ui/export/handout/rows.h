#pragma once

#include "ui/export/handout/page.h"
#include "ui/export/plan/plan.h"

namespace cutcell {

/// What stands side by side on a handout's page: figures, or a line of long notes. Lengths are in
/// millimetres.
struct HandoutRow {
    std::vector<PlacedFigure> figures{};
    std::optional<PlacedNotes> line{};
    double leastHeight = 0;
    double comfortableHeight = 0;
};

/// Makes the rows of a slide for a page whose margins leave `body`.
class HandoutRows {
public:
    HandoutRows(const ExportPlan& plan, QSizeF body);

    /// The slide as written. Long notes run on over pages, and many panels go into several figures.
    [[nodiscard]] std::vector<HandoutRow> ofSlide(const Scene& slide) const;
    /// Later moments of a slide that plays.
    [[nodiscard]] std::vector<HandoutRow> ofAnimation(const Scene& slide) const;
    [[nodiscard]] bool holdsEachPanelOf(Scene slide) const;

private:
    [[nodiscard]] FigureStyle styleWithout(const FigureParts& parts) const;
    /// None if the figure is too wide or too high for a page.
    [[nodiscard]] std::optional<HandoutRow> rowOf(PlacedFigure figure, double width,
                                                  double leastShare = 1) const;
    [[nodiscard]] std::vector<HandoutRow> rowsOfPanels(PlacedFigure figure) const;
    [[nodiscard]] std::vector<HandoutRow> rowsOfNotes(const Scene& slide) const;

    const ExportPlan& m_plan;
    QSizeF m_body;
    double m_pixelsPerMillimetre;
};

} // namespace cutcell
