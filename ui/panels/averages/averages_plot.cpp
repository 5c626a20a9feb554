#include "ui/panels/averages/averages_plot.h"

namespace cutcell {
namespace {

/// Grey under runs that agree, and elsewhere in the colour of the run in front.
void drawPaleBars(const Canvas& canvas, const Picture& picture, const Plot& plot,
                  const Comparison& comparison, LabelPlacer& labels) {
    const Bounds bounds = boundsOfPlot(picture, plot);
    const double base = baseOfBars(bounds);
    const RunColumns& front = comparison.runs[comparison.backToFront.back()];
    std::vector<Bar> common;
    std::vector<Bar> own;
    for (std::size_t column = 0; column < comparison.row.size(); ++column) {
        const auto shared = comparison.common[column];
        const Extremes values = (shared ? comparison.runs[*shared] : front).values[column];
        const double value = std::clamp(std::clamp(base, values.least, values.greatest),
                                        bounds.least, bounds.greatest);
        const Interval x = barSpan(plot, comparison.row[column]);
        if (value != base) {
            (shared ? common : own).push_back({x.low, x.high, base, value});
        }
    }
    plot.behind().bars(common, canvas.theme.commonBar);
    plot.behind().bars(own, canvas.theme.tint(canvas.theme.of(picture.scene.runs[front.run]),
                                              canvas.theme.isGrey ? 0.11 : 0.2));
    keepBarsClear(labels, plot, common);
    keepBarsClear(labels, plot, own);
}

void hatchExcess(const Canvas& canvas, const Picture& picture, const Plot& plot,
                 const Comparison& comparison, LabelPlacer& labels) {
    for (const std::size_t i : comparison.backToFront) {
        const RunColumns& run = comparison.runs[i];
        std::vector<Bar> bars;
        std::vector<Bar> shared;
        for (std::size_t column = 0; column < comparison.row.size(); ++column) {
            // The line covers all between a column's extremes, so hatching is needed only up to
            // there.
            const Bounds& bounds = picture.frame->runs[run.run].bounds;
            const double nearest =
                std::clamp(bounds.least, run.values[column].least, run.values[column].greatest);
            appendExcess(run.agrees[column] ? shared : bars, barSpan(plot, comparison.row[column]),
                         nearest, bounds);
        }
        plot.behind().hatchedBars(bars, canvas.theme.of(picture.scene.runs[run.run]));
        plot.behind().hatchedBars(shared, canvas.theme.alarm);
        keepBarsClear(labels, plot, bars);
        keepBarsClear(labels, plot, shared);
    }
}

} // namespace

void markSmallCell(const Canvas& canvas, const Picture& picture, const Plot& plot, int run,
                   QPointF point, LabelPlacer& labels, double radius) {
    if (point.y() >= plot.y.low && point.y() <= plot.y.high) {
        const QPointF pixel = plot.pixel(point.x(), point.y());
        plot.marker(point, picture.scene.runs[run], radius);
        labels.keepClear(squareAt(pixel, radius));
        canvas.drawing.marks.push_back(
            {Drawing::Mark::Kind::SmallCell, plot.panel, run, point.y(), pixel});
    }
}

void drawAverages(const Canvas& canvas, const Picture& picture, const Plot& plot,
                  const Comparison& comparison, LabelPlacer& labels) {
    const CellRow& row = comparison.row;
    const auto centreOf = [&](std::size_t, std::size_t column) {
        return (std::max(row[column].left, plot.x.low) + std::min(row[column].right, plot.x.high)) /
               2;
    };
    if (!comparison.runs.empty()) {
        drawPaleBars(canvas, picture, plot, comparison, labels);
        hatchExcess(canvas, picture, plot, comparison, labels);
        drawRunLines(canvas, picture, plot, comparison, labels);
    }
    const std::size_t smallCell = std::ranges::find_if(row, &CellColumn::isSmallCell) - row.begin();
    for (const std::size_t i : comparison.backToFront) {
        if (const RunColumns& run = comparison.runs[i]; smallCell < row.size()) {
            markSmallCell(canvas, picture, plot, run.run,
                          {centreOf(i, smallCell), run.values[smallCell].least}, labels,
                          std::clamp(plot.rect.height() / 14, 4.5, 6.5));
        }
    }
    markExcursions(canvas, picture, plot, comparison, centreOf, labels);
}

} // namespace cutcell
