#include "ui/panels/averages/averages_plot.h"

namespace cutcell {
namespace {

/// Grey under runs that agree, and elsewhere in the colour of the run in front.
void drawPaleBars(const Canvas& canvas, const Picture& picture, const Plot& plot,
                  const Comparison& comparison, std::size_t first, std::size_t end) {
    const Bounds bounds = boundsOfPlot(picture, plot);
    const double base = baseOfBars(bounds);
    std::vector<Bar> common;
    std::vector<Bar> own;
    for (std::size_t column = first; column < end; ++column) {
        const Extremes values = comparison.standingFor(column).values[column];
        const double value = std::clamp(std::clamp(base, values.least, values.greatest),
                                        bounds.least, bounds.greatest);
        const Interval x = barSpan(plot, comparison.row[column]);
        if (value != base) {
            (comparison.common[column] ? common : own).push_back({x.low, x.high, base, value});
        }
    }
    const Run& front = picture.scene.runs[comparison.runs[comparison.backToFront.back()].run];
    plot.behind().bars(common, canvas.theme.commonBar);
    plot.behind().bars(own,
                       canvas.theme.tint(canvas.theme.of(front), canvas.theme.isGrey ? 0.11 : 0.2));
}

} // namespace

void appendExcess(std::vector<Bar>& bars, Interval x, double value, const Bounds& bounds) {
    if (bounds.excess(value) != 0) {
        bars.push_back({x.low, x.high, std::clamp(value, bounds.least, bounds.greatest), value});
    }
}

void drawCellBars(const Canvas& canvas, const Picture& picture, const Plot& plot,
                  const Comparison& comparison, std::size_t first, std::size_t end) {
    if (comparison.runs.empty()) {
        return;
    }
    drawPaleBars(canvas, picture, plot, comparison, first, end);
    for (const std::size_t i : comparison.backToFront) {
        const RunColumns& run = comparison.runs[i];
        const Bounds& bounds = picture.frame->runs[run.run].bounds;
        std::vector<Bar> bars;
        std::vector<Bar> shared;
        for (std::size_t column = first; column < end; ++column) {
            // The line covers all between a column's extremes, so hatching is needed only up to
            // there.
            const double nearest =
                std::clamp(bounds.least, run.values[column].least, run.values[column].greatest);
            appendExcess(run.agrees[column] ? shared : bars, barSpan(plot, comparison.row[column]),
                         nearest, bounds);
        }
        plot.behind().hatchedBars(bars, canvas.theme.of(picture.scene.runs[run.run]));
        plot.behind().hatchedBars(shared, canvas.theme.alarm);
    }
}

void markSmallCell(const Canvas& canvas, const Picture& picture, const Plot& plot, int run,
                   QPointF point, double radius) {
    if (point.y() >= plot.y.low && point.y() <= plot.y.high &&
        canvas.figure.shows(FigurePart::Cut)) {
        plot.marker(point, picture.scene.runs[run], radius);
        canvas.drawing.marks.push_back({Drawing::Mark::Kind::SmallCell, plot.panel, run, point.y(),
                                        plot.pixel(point.x(), point.y())});
    }
}

void drawAverages(const Canvas& canvas, const Picture& picture, const Plot& plot,
                  const Comparison& comparison) {
    const CellRow& row = comparison.row;
    const auto centreOf = [&](std::size_t, std::size_t column) {
        return (std::max(row[column].left, plot.x.low) + std::min(row[column].right, plot.x.high)) /
               2;
    };
    drawCellBars(canvas, picture, plot, comparison, 0, row.size());
    drawRunLines(canvas, picture, plot, comparison);
    const std::size_t smallCell = std::ranges::find_if(row, &CellColumn::isSmallCell) - row.begin();
    for (const std::size_t i : comparison.backToFront) {
        if (const RunColumns& run = comparison.runs[i]; smallCell < row.size()) {
            markSmallCell(canvas, picture, plot, run.run,
                          {centreOf(i, smallCell), run.values[smallCell].least},
                          std::clamp(plot.rect.height() / 14, 4.5, 6.0));
        }
    }
    markExcursions(canvas, picture, plot, comparison, centreOf);
}

} // namespace cutcell
