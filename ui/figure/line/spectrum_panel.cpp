#include "solver/core/discretization.h"
#include "ui/figure/label_placer.h"
#include "ui/figure/line/line_picture.h"
#include "ui/figure/names.h"
#include "ui/figure/panel_parts.h"
#include "ui/figure/plot_engine.h"
#include "ui/figure/text.h"
#include "ui/figure/theme.h"

namespace cutcell {
namespace {

constexpr Interval complexAxis{-1.6, 1.6};

QString complexText(Complex z) {
    const double noise =
        std::max(1e-9, 5e-3 * std::abs(z)); // a part that the eye cannot see either
    const QString real = shortNumber(std::abs(z.real()) < noise ? 0 : z.real());
    return std::abs(z.imag()) < noise ? real : real + " ± " + shortNumber(std::abs(z.imag())) + "i";
}

double farness(Complex z) {
    return std::max(std::abs(z.real()), std::abs(z.imag())) / complexAxis.high;
}

/// A point, or for one outside the view the tail of its arrow.
QPointF placeOf(const PlotArea& plot, Complex z) {
    const Complex shown = farness(z) > 1 ? z * (0.8 / farness(z)) : z;
    return plot.pixel(shown.real(), shown.imag());
}

void drawEigenvalue(const Canvas& canvas, const PlotArea& plot, Complex z) {
    const QColor colour = std::abs(z) > 1 + 1e-6 ? canvas.theme.alarm : canvas.theme.accent;
    if (farness(z) > 1) {
        const Complex atEdge = z / farness(z);
        canvas.arrow(placeOf(plot, z), plot.pixel(atEdge.real(), atEdge.imag()), colour, 3.5);
    } else {
        canvas.painter.setPen(Qt::NoPen);
        canvas.painter.setBrush(colour);
        canvas.painter.drawEllipse(placeOf(plot, z), 3.2, 3.2);
    }
}

QString summaryOf(const Picture& picture) {
    const Scheme& scheme = picture.scene.selectedRun().scheme;
    const Analysis& analysis = *selectedRun(picture).analysis;
    QString summary =
        (analysis.verdict == Verdict::Unstable ? Text::tr("Spectral radius %1: unstable.")
                                               : Text::tr("Spectral radius %1: stable."))
            .arg(shortNumber(analysis.spectralRadius, analysis.spectralRadius < 1.01 ? 7 : 4));
    if (const int cells = analyzedProblem(picture.scene.problem).cells;
        cells != picture.scene.problem.cells) {
        summary += " " + Text::tr("Taken on a mesh of %1 cells.").arg(cells);
    }
    return isLimited(scheme) ? summary + " " + Text::tr("This is the step without its limiter.")
                             : summary;
}

void drawSpectrumPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    constexpr double summaryHeight = 42;
    const Run& run = picture.scene.selectedRun();
    const Analysis& analysis = *selectedRun(picture).analysis;
    const QRectF room = sidePlotRect(area.adjusted(0, 0, 0, -summaryHeight));
    const double side = std::min(room.width(), room.height());
    const PlotArea plot{
        Panel("spectrum"), {room.topLeft(), QSizeF(side, side)}, complexAxis, complexAxis};
    canvas.drawing.plots.push_back(plot);
    drawPanelTitle(canvas, bodyRect(area), Text::tr("Spectrum of the step"),
                   runLabel(run, picture.scene.problem));

    canvas.fill(plot.rect, canvas.theme.outOfBounds);
    canvas.painter.setPen(QPen(canvas.theme.faintInk, 1.5));
    canvas.painter.setBrush(canvas.theme.paper);
    canvas.painter.drawEllipse(QRectF(plot.pixel(-1, 1), plot.pixel(1, -1)));
    canvas.line(plot.pixel(complexAxis.low, 0), plot.pixel(complexAxis.high, 0), canvas.theme.rule);
    canvas.line(plot.pixel(0, complexAxis.low), plot.pixel(0, complexAxis.high), canvas.theme.rule);
    canvas.engine.drawAxes(canvas, plot);
    drawAxisNames(canvas, plot.rect, "Re", "Im");

    LabelPlacer labels(canvas, plot.rect);
    labels.avoid(plot, {{complexAxis.low, 0}, {complexAxis.high, 0}}, 1);
    for (const Complex z : analysis.spectrum) {
        drawEigenvalue(canvas, plot, z);
        labels.avoid(QPolygonF({placeOf(plot, z), placeOf(plot, z)}), 7);
    }
    for (const Complex z : analysis.ofSmallCell) {
        drawRunMarker(canvas.painter, canvas.theme, run, placeOf(plot, z), 8);
        labels.keepClear(squareAt(placeOf(plot, z), 10));
        canvas.drawing.marks.push_back({Drawing::Mark::Kind::SmallCell, Panel("spectrum"),
                                        picture.scene.view.selectedRun, z.real(),
                                        placeOf(plot, z)});
    }
    const auto largestOf = [](const std::vector<Complex>& values) {
        return std::ranges::max(values, {}, [](Complex z) { return std::abs(z); });
    };
    const Complex own = largestOf(analysis.ofSmallCell);
    labels.place(placeOf(plot, own), {"k₁: " + complexText(own)},
                 {std::abs(own) > 1 + 1e-6 ? canvas.theme.alarm : canvas.theme.ink, 15, true});
    if (const Complex worst = largestOf(analysis.spectrum);
        farness(worst) > 1 && std::abs(worst) > 1.000001 * std::abs(own)) {
        labels.place(placeOf(plot, worst), {complexText(worst)}, {canvas.theme.alarm, 15, true});
    }
    const QRectF body = bodyRect(area);
    canvas.paragraph(
        {body.left(), plot.rect.bottom() + margin::axisName + 2, body.width(), summaryHeight - 2},
        summaryOf(picture), {canvas.theme.ink, 15, true});
}

} // namespace

PanelType spectrumPanel() {
    return {.panel = Panel("spectrum"),
            .title = Text::tr("Spectrum"),
            .model = &lineModel(),
            .place = PanelPlace::Side,
            .height = [](const Scene&) { return 335.0; },
            .draw = drawSpectrumPanel};
}

} // namespace cutcell
