#include "ui/panels/averages/averages_plot.h"

namespace cutcell {
namespace {

void appendColumn(Curve& curve, const RunColumns& run, const CellRow& row, std::size_t column) {
    if (run.polynomials == nullptr) {
        appendStep(curve, row[column], run.values[column]);
        return;
    }
    appendGap(curve);
    std::ranges::copy(polynomialOf(*run.polynomials, row[column]), std::back_inserter(curve));
    appendGap(curve);
}

Curve commonCurve(const Comparison& comparison) {
    Curve curve;
    for (std::size_t column = 0; column < comparison.row.size(); ++column) {
        if (const auto common = comparison.common[column]) {
            appendColumn(curve, comparison.runs[*common], comparison.row, column);
        } else {
            appendGap(curve);
        }
    }
    return curve;
}

/// The stretches in which a run goes its own way. Steps rise from the dark line and return to it.
Curve ownCurve(const RunColumns& run, const CellRow& row) {
    Curve curve;
    for (std::size_t column = 0; column < row.size(); ++column) {
        if (run.agrees[column]) {
            continue;
        }
        const bool isStep = run.polynomials == nullptr;
        if (isStep && column > 0 && run.agrees[column - 1]) {
            curve.push_back({row[column].left, run.values[column - 1].least});
        }
        appendColumn(curve, run, row, column);
        if (isStep && column + 1 < row.size() && run.agrees[column + 1]) {
            curve.push_back({row[column].right, run.values[column + 1].least});
            appendGap(curve);
        }
    }
    return curve;
}

} // namespace

void drawTrace(const Canvas& canvas, const Plot& plot, int run, const Curve& curve,
               const QPen& pen) {
    if (curve.empty()) {
        return;
    }
    QPolygonF points;
    bool hasOnlySteps = true;
    for (std::size_t i = 0; i < curve.size(); ++i) {
        if (!std::isnan(curve[i].u)) {
            points << plot.clippedPixel(curve[i].x, curve[i].u);
        }
        const bool slants =
            i > 0 && curve[i].x > curve[i - 1].x && std::abs(curve[i].u - curve[i - 1].u) > 0;
        hasOnlySteps = hasOnlySteps && !slants;
    }
    canvas.drawing.traces.push_back({plot.panel, run, points});
    const Curve calm = drawEnvelope(plot, curve, pen.color());
    if (hasOnlySteps) {
        plot.steps(calm, pen);
    } else {
        plot.line(calm, pen);
    }
}

void drawRunLines(const Canvas& canvas, const Picture& picture, const Plot& plot,
                  const Comparison& comparison) {
    for (const std::size_t i : comparison.backToFront) {
        const RunColumns& run = comparison.runs[i];
        const Curve curve = ownCurve(run, comparison.row);
        const bool isInFront = i == comparison.backToFront.back();
        drawTrace(canvas, plot, run.run, curve,
                  penOfRun(canvas.theme, picture.scene.runs[run.run],
                           isInFront ? mainLineWidth : thinLineWidth, plot.runs.size()));
    }
    const Curve common = commonCurve(comparison);
    drawTrace(canvas, plot, Drawing::Trace::agreement, common,
              QPen(canvas.theme.ink, mainLineWidth));
}

} // namespace cutcell
