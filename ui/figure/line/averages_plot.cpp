#include "ui/figure/line/averages_plot.h"

#include "ui/figure/line/excursion_marks.h"
#include "ui/figure/line/polynomials.h"
#include "ui/figure/line/slow_motion.h"
#include "ui/figure/line/value_axis.h"
#include "ui/figure/names.h"
#include "ui/figure/plot_engine.h"
#include "ui/figure/text.h"
#include "ui/figure/theme.h"

#include <QPaintEngine>

namespace cutcell {
namespace {

constexpr double markerSpacing = 13;

/// Each run is thinner than the one before, so that runs which coincide show as stripes.
double strokeWidth(std::size_t index, std::size_t count) {
    if (count == 1) {
        return 3.5;
    }
    const double stripes = std::array{4.4, 3.2, 2.6, 2.2, 2.2}.at(count - 2);
    return 2.4 + static_cast<double>(count - 1 - index) * stripes;
}

/// A sawtooth so dense that it covers what lies behind it.
bool isDense(const Drawing::Trace& trace, const PlotArea& plot) {
    double length = 0;
    for (qsizetype i = 1; i < trace.points.size(); ++i) {
        length += std::abs(trace.points[i].y() - trace.points[i - 1].y());
    }
    return length * trace.width > 0.25 * plot.rect.width() * plot.rect.height();
}

/// The polynomials get the run's stroke, and their means a thin one.
void drawPolynomials(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                     const CellRow& row, const Drawing::Trace& means, LabelPlacer& labels) {
    const State& state = *lineFrame(picture).runs[means.run].state;
    const QColor colour = canvas.theme.of(picture.scene.runs[means.run]);
    strokeSteps(canvas, means.points, colour, 1.1 * canvas.lineScale);
    const Curve polynomials = polynomialsOf(state, row);
    canvas.engine.drawCurve(canvas, plot, polynomials,
                            QPen(colour, means.width / canvas.lineScale));
    labels.avoid(plot, polynomials, means.width);
    if (plot.panel == Panel("closeup") && picture.scene.view.showsContinuation) {
        const CellColumn& smallCell = *std::ranges::find_if(row, &CellColumn::isSmallCell);
        canvas.engine.drawCurve(canvas, plot,
                                continuationOf(state, lineFrame(picture).mesh, smallCell),
                                QPen(canvas.theme.ink, 2, Qt::DotLine));
    }
}

void drawTraces(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                const CellRow& row, const std::vector<RunColumns>& runs, LabelPlacer& labels) {
    std::vector<Drawing::Trace> traces;
    traces.reserve(runs.size());
    for (const RunColumns& run : runs) {
        traces.push_back({plot.panel, run.run, stepOutline(plot, row, run.values),
                          strokeWidth(traces.size(), runs.size()) * canvas.lineScale});
    }
    std::ranges::stable_partition(traces, [&](const auto& trace) { return isDense(trace, plot); });
    const ClipTo clip(canvas, plot.rect);
    for (const Drawing::Trace& trace : traces) {
        if (showsPolynomials(*lineFrame(picture).runs[trace.run].state, plot, row)) {
            drawPolynomials(canvas, picture, plot, row, trace, labels);
        } else {
            strokeSteps(canvas, trace.points, canvas.theme.of(picture.scene.runs[trace.run]),
                        trace.width);
        }
        labels.avoid(trace.points, trace.width);
        canvas.drawing.traces.push_back(trace);
    }
}

/// Markers that would cover each other stand side by side.
void markSmallCell(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                   const CellRow& row, const std::vector<RunColumns>& runs, LabelPlacer& labels) {
    const auto column = std::ranges::find_if(row, &CellColumn::isSmallCell);
    if (column == row.end()) {
        return;
    }
    const double x =
        (std::max(column->left, plot.x.low) + std::min(column->right, plot.x.high)) / 2;
    std::vector<Drawing::Mark> marks;
    for (const RunColumns& run : runs) {
        const double value = run.values[column - row.begin()].least;
        if (value >= plot.y.low && value <= plot.y.high) {
            marks.push_back(
                {Drawing::Mark::Kind::SmallCell, plot.panel, run.run, value, plot.pixel(x, value)});
        }
    }
    std::ranges::stable_sort(marks, {}, &Drawing::Mark::value);
    for (auto first = marks.begin(); first != marks.end();) {
        const auto end = std::find_if(first, marks.end(), [&](const auto& mark) {
            return first->position.y() - mark.position.y() > 0.7 * markerSpacing;
        });
        double shift = -markerSpacing * static_cast<double>(end - first - 1) / 2;
        for (; first != end; ++first) {
            first->position.rx() += shift;
            shift += markerSpacing;
            drawRunMarker(canvas.painter, canvas.theme, picture.scene.runs[first->run],
                          first->position);
            labels.keepClear(squareAt(first->position, 8));
            canvas.drawing.marks.push_back(*first);
        }
    }
}

} // namespace

void strokeSteps(const Canvas& canvas, const QPolygonF& outline, const QColor& colour,
                 double width) {
    if (canvas.painter.paintEngine()->type() ==
        QPaintEngine::Pdf) { // viewers round rectangles to their pixels
        canvas.painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        canvas.painter.drawPolyline(outline);
        return;
    }
    const bool hasFewSteps = outline.size() < 300;
    canvas.painter.setRenderHint(QPainter::Antialiasing, hasFewSteps);
    const QRectF visible = canvas.painter.clipBoundingRect();
    QRectF pending;
    for (qsizetype i = 1; i < outline.size(); ++i) {
        const QRectF segment =
            squareAt(outline[i - 1], width / 2) | squareAt(outline[i], width / 2);
        if (!segment.intersects(visible)) {
            continue;
        }
        // Many short segments in a row, as in a thinned sawtooth, are drawn as one.
        const QRectF both = pending | segment;
        const bool addsLittle =
            both.width() < width + 3 ||
            (both.top() > std::max(pending.top(), segment.top()) - 0.1 &&
             both.bottom() < std::min(pending.bottom(), segment.bottom()) + 0.1);
        if (pending.isNull() || (!hasFewSteps && addsLittle && segment.left() <= pending.right())) {
            pending = both;
        } else {
            canvas.painter.fillRect(pending, colour);
            pending = segment;
        }
    }
    canvas.painter.fillRect(pending, colour);
    canvas.painter.setRenderHint(QPainter::Antialiasing);
}

void drawBoundsAndFaces(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                        const CellRow& row) {
    const Bounds bounds = plot.runs.size() == 1 ? lineFrame(picture).runs[plot.runs.front()].bounds
                                                : sharedBounds(picture);
    const QRectF& rect = plot.rect;
    for (const auto& [bound, edge] :
         {std::pair{bounds.greatest, rect.top()}, {bounds.least, rect.bottom()}}) {
        const double y = std::clamp(plot.pixelY(bound), rect.top(), rect.bottom());
        canvas.fill(QRectF(rect.left(), std::min(y, edge), rect.width(), std::abs(y - edge)),
                    canvas.theme.outOfBounds);
        if (y > rect.top() && y < rect.bottom()) {
            canvas.fill(QRectF(rect.left(), y - 0.5, rect.width(), 1),
                        canvas.theme.of(Verdict::Unstable));
        }
    }
    if (static_cast<double>(row.size()) * 14 < rect.width()) {
        for (const CellColumn& column : row) {
            if (column.left > plot.x.low) {
                canvas.painter.fillRect(
                    QRectF(plot.pixelX(column.left) - 0.3, rect.top(), 0.6, rect.height()),
                    canvas.theme.rule);
            }
        }
    }
}

void drawAverages(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                  const CellRow& row) {
    if (const auto phase = picture.scene.view.slowMotion) {
        drawSlowMotion(canvas, picture, plot, row, SlowMotion(*phase));
    } else {
        LabelPlacer labels(canvas, plot.rect);
        drawRuns(canvas, picture, plot, row, labels);
    }
}

void drawRuns(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
              const CellRow& row, LabelPlacer& labels) {
    std::vector<RunColumns> runs;
    for (const int run : plot.runs) {
        if (const RunFrame& frame = lineFrame(picture).runs[run]; !frame.blewUpAt) {
            runs.push_back({run, columnExtremes(*frame.state, row)});
        }
    }
    // An unstable run would cover the others, so it gets one of the thin strokes.
    std::ranges::stable_partition(runs, [&](const RunColumns& run) {
        return lineFrame(picture).runs[run.run].analysis->verdict != Verdict::Unstable;
    });
    drawTraces(canvas, picture, plot, row, runs, labels);
    markSmallCell(canvas, picture, plot, row, runs, labels);
    markExcursions(canvas, picture, plot, row, runs, labels);

    const bool isFirstPlot = plot.panel == *picture.scene.view.panels.begin();
    for (const int index : plot.runs) {
        if (const auto step = lineFrame(picture).runs[index].blewUpAt; step && isFirstPlot) {
            const Run& run = picture.scene.runs[index];
            const QString notice = Text::tr("blew up at step %1").arg(*step);
            labels.place(plot.rect.topLeft(),
                         {runLabel(run, picture.scene.problem) + ": " + notice, notice},
                         {canvas.theme.alarm, 15, true}, &run);
        }
    }
}

} // namespace cutcell
