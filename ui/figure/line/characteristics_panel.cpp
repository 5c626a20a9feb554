#include "ui/figure/line/close_up.h"
#include "ui/figure/line/line_picture.h"
#include "ui/figure/line/slow_motion.h"
#include "ui/figure/names.h"
#include "ui/figure/panel_parts.h"
#include "ui/figure/text.h"

// The space-time diagram of the paper's first figure: time runs upwards from tⁿ to tⁿ⁺¹.

namespace cutcell {
namespace {

constexpr double rowHeight = 20;

/// What the selected cell takes from one other: in truth, and in the selected run.
struct Dependence {
    double share = 0;
    std::optional<double> weight; ///< none above degree 0

    [[nodiscard]] bool exists() const { return share != 0 || weight.value_or(0) != 0; }
    [[nodiscard]] bool isMissed() const { return share > 0 && weight == 0.0; }
    [[nodiscard]] bool isNegative() const { return weight.value_or(0) < 0; }
    [[nodiscard]] QString weightText(double room = 1000) const {
        if (!weight) {
            return "–";
        }
        return isMissed() ? Text::tr("missed")
                          : Canvas::fittedNumber(*weight, {{}, 15, true}, room);
    }
};

Dependence dependenceOn(const Picture& picture, int source) {
    const int target = picture.scene.view.selectedCell;
    const auto& weights = selectedRun(picture).analysis->weights;
    return {lineFrame(picture).trueShares.nearCut(target, source),
            weights ? std::optional(weights->nearCut(target, source)) : std::nullopt};
}

Dependence dependenceOutOfView(const Picture& picture) {
    Dependence rest;
    const int cells = lineFrame(picture).trueShares.mesh().size();
    for (int source = offset::farRight + 1; source < offset::farLeft + cells; ++source) {
        rest.share += dependenceOn(picture, source).share;
        rest.weight = rest.weight.value_or(0) + dependenceOn(picture, source).weight.value_or(0);
    }
    return rest;
}

void drawSpaceTime(const Canvas& canvas, const PlotArea& plot, const CloseUp& closeUp,
                   int selectedCell) {
    const Theme& theme = canvas.theme;
    const ClipTo clip(canvas, plot.rect.adjusted(-1, -6, 1, 6));
    const auto head = [&](double s) { return plot.pixel(s, 1); };
    const auto foot = [&](double s) { return plot.pixel(s - closeUp.lambda, 0); };

    const Span cell = closeUp.span(selectedCell);
    canvas.polygon(
        QPolygonF({head(cell.start), head(cell.end()), foot(cell.end()), foot(cell.start)}),
        theme.shade);
    for (const double time : {0.0, 1.0}) {
        canvas.line(plot.pixel(plot.x.low, time), plot.pixel(plot.x.high, time), theme.faintInk,
                    1.2);
    }
    canvas.line(head(cell.start), head(cell.end()), theme.runs.front(), 4);
    canvas.line(foot(cell.start), foot(cell.end()), theme.runs.front(), 4);

    // The cut's comes last, so that it lies on top at true scale.
    for (const double face : {-2.0, -1.0, 0.0, 1.0, 2.0, closeUp.alpha}) {
        const QColor colour = face == closeUp.alpha ? theme.alarm : theme.ink;
        for (const double time : {0.0, 1.0}) {
            canvas.line(plot.pixel(face, time) - QPointF(0, 5),
                        plot.pixel(face, time) + QPointF(0, 5), colour, 1.5);
        }
        if (face > plot.x.low) {
            canvas.arrow(head(face), foot(face), colour,
                         (face == closeUp.alpha ? 2.8 : 2) * canvas.lineScale);
        }
    }
}

void drawSharesAndWeights(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                          const CloseUp& closeUp) {
    const Theme& theme = canvas.theme;
    const double shareY = plot.rect.bottom() + 7 + rowHeight / 2;
    const double weightY = shareY + rowHeight;
    const double room = plot.rect.width() / 8 - 8; // k₁ and k₂ have their centres h/2 apart
    canvas.text({plot.rect.left() - 5, shareY}, Qt::AlignRight, Text::tr("true share"),
                {theme.faintInk, 14}, margin::left - 6);
    canvas.text({plot.rect.left() - 5, weightY}, Qt::AlignRight, Text::tr("weight"),
                {theme.ink, 14, true}, margin::left - 6);

    for (int source = offset::farLeft; source <= offset::farRight; ++source) {
        const Dependence dependence = dependenceOn(picture, source);
        if (!dependence.exists()) {
            continue;
        }
        const double x = plot.pixelX(closeUp.centre(source));
        const bool isFault = dependence.isMissed() || dependence.isNegative();
        const QString weight = dependence.weightText(room);
        const TextStyle style{isFault ? theme.alarm : theme.ink, 15, true};
        if (isFault) {
            const QSizeF size(std::min(Canvas::textSize(weight, style).width(), room) + 8,
                              rowHeight - 1);
            canvas.box(alignedRect({x, weightY}, Qt::AlignCenter, size), theme.outOfBounds,
                       theme.alarm);
        }
        canvas.text({x, shareY}, Qt::AlignCenter, Canvas::fittedNumber(dependence.share, {}, room),
                    {theme.faintInk}, room);
        canvas.text({x, weightY}, Qt::AlignCenter, weight, style, room);
    }
}

/// The run's name, and what the rows of numbers cannot show.
QString remark(const Picture& picture) {
    const QString run = runLabel(picture.scene.selectedRun(), picture.scene.problem);
    const Dependence rest = dependenceOutOfView(picture);
    if (!selectedRun(picture).analysis->weights) {
        return Text::tr("only a run of degree 0 has weights");
    }
    if (!rest.exists()) {
        return Text::tr("run: %1").arg(run);
    }
    return Text::tr("out of view: share %1, weight %2, for %3")
        .arg(shortNumber(rest.share), rest.weightText(), run);
}

void drawCharacteristicsPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const View& view = picture.scene.view;
    const CloseUp closeUp(picture.scene);
    const QRectF belowTitle = plotRect(area, 2 * rowHeight + 10);
    const bool standsAlone =
        !view.panels.contains(Panel("closeup")); // then it names the cells itself
    const PlotArea plot{Panel("characteristics"),
                        belowTitle.adjusted(0, standsAlone ? 26 : 7, 0, 0),
                        CloseUp::range,
                        {0, 1}};
    canvas.drawing.plots.push_back(plot);
    closeUp.addTargets(canvas.drawing, plot, belowTitle.adjusted(0, 0, 0, 2 * rowHeight + 10));

    QString title = Text::tr("Domain of dependence of %1").arg(cellName(view.selectedCell));
    if (standsAlone) {
        title += closeUp.isWidened ? Text::tr(" (k₁ widened)") : QString();
        for (int cell = offset::farLeft; cell <= offset::farRight; ++cell) {
            canvas.text({plot.pixelX(closeUp.centre(cell)), plot.rect.top() - 6}, Qt::AlignBottom,
                        cellName(cell), {canvas.theme.ink, 15, cell == view.selectedCell});
        }
    }
    drawPanelTitle(canvas, belowTitle, title, remark(picture));
    canvas.text({plot.rect.left() - 8, plot.rect.top()}, Qt::AlignRight, "tⁿ⁺¹",
                {canvas.theme.ink, 16});
    canvas.text({plot.rect.left() - 8, plot.rect.bottom() - 3}, Qt::AlignRight, "tⁿ",
                {canvas.theme.ink, 16});
    drawSpaceTime(canvas, plot, closeUp, view.selectedCell);
    if (const auto phase = view.slowMotion) {
        const double time = SlowMotion(*phase).slid;
        canvas.line(plot.pixel(plot.x.low, time), plot.pixel(plot.x.high, time),
                    canvas.theme.illustration, 3);
    }
    drawSharesAndWeights(canvas, picture, plot, closeUp);
}

} // namespace

PanelType characteristicsPanel() {
    return {.panel = Panel("characteristics"),
            .title = Text::tr("Characteristics"),
            .model = &lineModel(),
            .place = PanelPlace::Main,
            .height =
                [](const Scene& scene) {
                    return scene.view.panels.contains(Panel("closeup")) ? 140.0 : 165.0;
                },
            .draw = drawCharacteristicsPanel,
            .hoverText =
                [](const Pointer&) {
                    return Text::tr("Click a cell to see its domain of dependence.");
                }};
}

} // namespace cutcell
