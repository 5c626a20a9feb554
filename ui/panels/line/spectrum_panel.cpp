#include "ui/panels/line/parts/line_picture.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/run_names.h"

namespace cutcell::line {
namespace {

constexpr Interval complexAxis{-1.6, 1.6};

QString complexText(Complex z) {
    // A part that is too small to be seen in the plot is not written.
    const double noise = std::max(1e-9, 5e-3 * std::abs(z));
    QString real = shortNumber(std::abs(z.real()) < noise ? 0 : z.real());
    if (std::abs(z.imag()) < noise) {
        return real;
    }
    return (real == "0" ? "±" : real + " ± ") + shortNumber(std::abs(z.imag())) + "i";
}

double farness(Complex z) {
    return std::max(std::abs(z.real()), std::abs(z.imag())) / complexAxis.high;
}

/// A point, or for one outside the view the tail of its arrow.
QPointF shownAt(Complex z) {
    const Complex shown = farness(z) > 1 ? z * (0.8 / farness(z)) : z;
    return {shown.real(), shown.imag()};
}

QPointF placeOf(const PlotArea& plot, Complex z) {
    return plot.pixel(shownAt(z).x(), shownAt(z).y());
}

void drawEigenvalues(const Canvas& canvas, const Plot& plot, const std::vector<Complex>& spectrum) {
    Curve inside;
    Curve outside;
    for (const Complex z : spectrum) {
        if (farness(z) > 1) {
            plot.arrow(shownAt(z), QPointF(z.real(), z.imag()) / farness(z), canvas.theme.alarm,
                       3.5);
        } else {
            (std::abs(z) > largestStableRadius ? outside : inside).push_back({z.real(), z.imag()});
        }
    }
    plot.markers(inside, dotShape(), canvas.theme.accent, 3.6);
    plot.markers(outside, dotShape(), canvas.theme.alarm, 3.6);
}

QString summaryOf(const Picture& picture) {
    const Scheme& scheme = picture.scene.selectedRun().scheme;
    const Analysis& analysis = *selectedDetails(picture).analysis;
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
    constexpr double ownHeight = 21;
    const Run& run = picture.scene.selectedRun();
    const Analysis& analysis = *selectedDetails(picture).analysis;
    if (analysis.isPending) {
        drawPanelTitle(canvas, bodyRect(canvas, area), Text::tr("Spectrum of the step"),
                       Text::tr("computing…"));
        return;
    }
    const QRectF body = bodyRect(canvas, area);
    const TextStyle bold{canvas.theme.ink, 15, true};
    const double wordsHeight =
        ownHeight + canvas.heightOfParagraph(summaryOf(picture), bold, body.width());
    const QRectF room =
        sidePlotRect(canvas, area, margin::bottom + wordsHeight).adjusted(0, -14, 0, 0);
    const Ticks units{{-1, "−1"}, {0, "0"}, {1, "1"}};
    const double side = std::min(room.width(), room.height());
    const Plot plot = canvas.addPlot(
        {"spectrum",
         {room.left() + std::round((room.width() - side) / 2), room.top(), side, side},
         complexAxis,
         complexAxis},
        {.name = "Re", .ticks = units}, {.name = "Im", .ticks = units});
    drawPanelTitle(canvas, bodyRect(canvas, area), Text::tr("Spectrum of the step"),
                   runLabel(run, picture.scene));
    plot.ellipse({-1, -1, 2, 2}, canvas.theme.lens, QPen(canvas.theme.faintInk, 1.5));
    plot.segment({complexAxis.low, 0}, {complexAxis.high, 0}, QPen(canvas.theme.rule));
    plot.segment({0, complexAxis.low}, {0, complexAxis.high}, QPen(canvas.theme.rule));

    drawEigenvalues(canvas, plot, analysis.spectrum);
    for (const Complex z : analysis.ofSmallCell) {
        plot.marker(shownAt(z), run, 8);
        canvas.drawing.marks.push_back({Drawing::Mark::Kind::SmallCell, "spectrum",
                                        picture.scene.view.selectedRun, z.real(),
                                        placeOf(plot, z)});
    }
    const Complex own =
        std::ranges::max(analysis.ofSmallCell, {}, [](Complex z) { return std::abs(z); });
    const QPointF start(body.left(), plot.rect.bottom() + margin::bottom);
    canvas.sheet.marker(start + QPointF(8, ownHeight / 2), run);
    canvas.text(
        start + QPointF(22, ownHeight / 2), Qt::AlignLeft,
        Text::tr("of k₁: %1").arg(complexText(own)),
        {std::abs(own) > largestStableRadius ? canvas.theme.alarm : canvas.theme.ink, 15, true});
    canvas.paragraph({start + QPointF(0, ownHeight), body.bottomRight()}, summaryOf(picture), bold);
}

} // namespace

PanelType spectrumPanel() {
    return {.panel = "spectrum",
            .title = translatable("Spectrum"),
            .key = Qt::Key_6,
            .place = PanelPlace::Side,
            .height = 335,
            .draw = drawSpectrumPanel,
            .looksAhead = true,
            .least = {.width = 280, .shareOfHeight = 0.7},
            .tab = translatable("Spectrum")};
}

} // namespace cutcell::line
