#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/line/parts/close_up.h"

namespace cutcell::line {
namespace {

constexpr std::size_t columnOfCut = offset::cut - offset::farLeft;

/// A run's part of k₁. One that has blown up leaves its part empty.
Interval slotOf(const PlotArea& plot, const CellColumn& smallCell, int run) {
    const Interval cell = barSpan(plot, smallCell);
    const double width = cell.length() / static_cast<double>(plot.runs.size());
    const auto place = static_cast<double>(std::ranges::find(plot.runs, run) - plot.runs.begin());
    const double slit = plot.runs.size() > 1 ? 0.05 * width : 0;
    return {cell.low + place * width + slit, cell.low + (place + 1) * width - slit};
}

/// Where a run's marker stands in a column. Those that differ from its bar stand side by side.
double placeOfMarker(const PlotArea& plot, const Comparison& comparison, std::size_t run,
                     std::size_t column) {
    const Interval x = column == columnOfCut
                           ? slotOf(plot, comparison.row[column], comparison.runs[run].run)
                           : barSpan(plot, comparison.row[column]);
    if (column == columnOfCut || comparison.runs[run].agrees[column]) {
        return (x.low + x.high) / 2;
    }
    const auto differs = [column](const RunColumns& one) { return !one.agrees[column]; };
    const auto before =
        std::count_if(comparison.runs.begin(),
                      comparison.runs.begin() + static_cast<std::ptrdiff_t>(run), differs);
    const auto all = std::ranges::count_if(comparison.runs, differs);
    return std::lerp(x.low, x.high, static_cast<double>(before + 1) / static_cast<double>(all + 1));
}

/// Short enough for the caps of its pen to end with the bar.
Curve levelOver(const PlotArea& plot, Interval x, double value) {
    const double cap = std::min(plot.x.length() / plot.rect.width(), x.length() / 3);
    return {{x.low + cap, value}, {x.high - cap, value}};
}

void drawBarInSmallCell(const Canvas& canvas, const Picture& picture, const Plot& plot,
                        const CellColumn& cell, const RunColumns& run, bool isPale) {
    const Theme& theme = canvas.theme;
    const Run& ofScene = picture.scene.runs[run.run];
    const Bounds& bounds = picture.frame->runs[run.run].bounds;
    const Interval x = slotOf(plot, cell, run.run);
    const double value = run.values[columnOfCut].least;
    const double inBounds = std::clamp(value, bounds.least, bounds.greatest);
    const double pale = theme.isGrey ? 0.55 : 0.28;
    plot.behind().barsOfRun({{x.low, x.high, baseOfBars(boundsOfPlot(picture, plot)), inBounds}},
                            ofScene, isPale ? pale : 1);

    std::vector<Bar> excess;
    appendExcess(excess, x, value, bounds);
    plot.behind().hatchedBars(excess, theme.of(ofScene));
    if (theme.isGrey && !excess.empty()) { // its sides would be lost among other patterns
        const QPointF end(x.high, std::clamp(value, plot.y.low, plot.y.high));
        plot.polygon(QPolygonF(QRectF(QPointF(x.low, inBounds), end)), {}, QPen(theme.ink, 0.7));
    }
    if (!isPale) {
        drawTrace(canvas, plot, run.run, levelOver(plot, x, value), QPen(theme.of(ofScene), 2));
    }
}

/// The top of a cell's bar, and the lines of the runs that differ from it.
void drawLevels(const Canvas& canvas, const Picture& picture, const Plot& plot,
                const Comparison& comparison, std::size_t column) {
    const Interval x = barSpan(plot, comparison.row[column]);
    const auto levelOf = [&](const RunColumns& run) {
        return levelOver(plot, x, run.values[column].least);
    };
    if (comparison.common[column]) {
        drawTrace(canvas, plot, Drawing::Trace::agreement, levelOf(comparison.standingFor(column)),
                  QPen(canvas.theme.ink, mainLineWidth));
    }
    for (const std::size_t i : comparison.backToFront) {
        if (const RunColumns& run = comparison.runs[i]; !run.agrees[column]) {
            const Run& ofScene = picture.scene.runs[run.run];
            const double value = run.values[column].least;
            drawTrace(canvas, plot, run.run, levelOf(run),
                      penOfRun(canvas.theme, ofScene, mainLineWidth, plot.runs.size()));
            if (plot.runs.size() > 1 && value >= plot.y.low && value <= plot.y.high) {
                plot.marker({placeOfMarker(plot, comparison, i, column), value}, ofScene, 5.5);
            }
        }
    }
}

void drawContinuation(const Canvas& canvas, const Picture& picture, const Plot& plot,
                      const CellColumn& cell, const RunColumns& run) {
    if (run.polynomials != nullptr && picture.scene.view.get(choice::continuation)) {
        const int cellBefore = detailsOf(picture).mesh.cellAtOffset(offset::left);
        plot.line(continuationOf(*run.polynomials, cellBefore, picture.scene.problem.alpha(), cell),
                  QPen(canvas.theme.ink, 2, Qt::DotLine));
    }
}

} // namespace

void drawCloseUpBars(const Canvas& canvas, const Picture& picture, const Plot& plot,
                     const Comparison& comparison) {
    const CellColumn& smallCell = comparison.row[columnOfCut];
    const bool hasPolynomials = std::ranges::any_of(
        comparison.runs, [](const RunColumns& run) { return run.polynomials != nullptr; });
    drawCellBars(canvas, picture, plot, comparison, 0, columnOfCut);
    drawCellBars(canvas, picture, plot, comparison, columnOfCut + 1, comparison.row.size());
    if (hasPolynomials) {
        drawRunLines(canvas, picture, plot, comparison);
    }
    for (std::size_t column = 0; column < comparison.row.size() && !hasPolynomials; ++column) {
        if (column != columnOfCut) {
            drawLevels(canvas, picture, plot, comparison, column);
        }
    }
    const auto xOf = [&](std::size_t run, std::size_t column) {
        return placeOfMarker(plot, comparison, run, column);
    };
    for (const std::size_t i : comparison.backToFront) {
        const RunColumns& run = comparison.runs[i];
        // Under polynomials the bars are pale, so that the curves show.
        drawBarInSmallCell(canvas, picture, plot, smallCell, run, hasPolynomials);
        drawContinuation(canvas, picture, plot, smallCell, run);
        const double width =
            slotOf(plot, smallCell, run.run).length() / plot.x.length() * plot.rect.width();
        markSmallCell(canvas, picture, plot, run.run,
                      {xOf(i, columnOfCut), run.values[columnOfCut].least},
                      std::clamp(width / 2.6, 4.5, 6.0));
    }
    markExcursions(canvas, picture, plot, comparison, xOf);
}

} // namespace cutcell::line
