#pragma once

#include "ui/panels/panel.h"
#include "ui/text/text.h"

// The margins, titles and axis names that panels share.

namespace cutcell {

namespace margin {
inline constexpr double right = 32;
inline constexpr double bottom = 23;
inline constexpr double label = 21;    ///< for one line over a plot, or under it
inline constexpr double axisName = 40; ///< below a plot whose x axis is named
} // namespace margin

/// The room for the plot in a main panel, on whole pixels as QCustomPlot needs.
inline QRectF plotRect(const Canvas& canvas, const QRectF& area, double bottom = margin::bottom) {
    return area.adjusted(canvas.margins.left, canvas.margins.title, -margin::right, -bottom)
        .toRect();
}

/// The room under the title of a panel that says why, and the part of it that a plot with named
/// axes has.
inline QRectF bodyRect(const Canvas& canvas, const QRectF& area) {
    return area.adjusted(4, canvas.margins.title + 2, -2, 0);
}
inline QRectF sidePlotRect(const Canvas& canvas, const QRectF& area,
                           double bottom = margin::axisName) {
    return area
        .adjusted(Margins().left, canvas.margins.title + margin::label, -margin::right, -bottom)
        .toRect();
}

inline QRectF titleRow(const Canvas& canvas, const QRectF& plot) {
    return {plot.left(), plot.top() - canvas.margins.title, plot.width(), canvas.margins.title};
}

/// A heading above `plot`, with a fainter remark behind it. That loses its last clauses, which
/// semicolons part, where room is short.
void drawPanelTitle(const Canvas& canvas, const QRectF& plot, const QString& title,
                    QString remark = {});

/// The same for the plot of one run in a grid. It may reach into the `gap` at its right.
void drawRunTitle(const Canvas& canvas, const QRectF& plot, const Scene& scene, int run,
                  double gap);

/// The title of a panel that shows a study. In place of `remark` it says when there is no result
/// yet or only an old one, and under it why there will be none.
template <typename Request>
void drawStudyTitle(const Canvas& canvas, const QRectF& area, const Finding<Request>& finding,
                    const QString& title, const QString& remark = {}) {
    if (!finding.error.isEmpty()) {
        drawPanelTitle(canvas, bodyRect(canvas, area), title);
        canvas.paragraph(bodyRect(canvas, area), Text::tr("No result: %1.").arg(finding.error),
                         {canvas.theme.alarm});
    } else if (finding.result == nullptr) {
        drawPanelTitle(canvas, bodyRect(canvas, area), title, Text::tr("computing…"));
    } else {
        drawPanelTitle(canvas, bodyRect(canvas, area), title,
                       finding.isOld ? Text::tr("out of date…") : remark);
    }
}

} // namespace cutcell
