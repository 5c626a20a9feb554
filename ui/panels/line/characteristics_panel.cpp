#include "ui/panels/line/parts/close_up.h"
#include "ui/panels/line/parts/slow_motion.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/run_names.h"
#include "ui/panels/shared/weight_table.h"

// One step as in the paper's first figure: time runs upwards from tⁿ to tⁿ⁺¹.

namespace cutcell::line {
namespace {

constexpr double lowestRow = 20;

QString weightText(const Dependence& dependence, const Lettering& lettering = {}, int size = 15,
                   double room = 1000) {
    if (!dependence.weight) {
        return "–";
    }
    return dependence.isMissed()
               ? Text::tr("missed")
               : lettering.fittedNumber(*dependence.weight, {{}, size, true}, room);
}

Dependence dependenceOn(const Picture& picture, int source) {
    const int target = picture.scene.view.selectedCell;
    const auto& weights = selectedDetails(picture).analysis->weights;
    return {detailsOf(picture).trueShares.nearCut(target, source),
            weights ? std::optional(weights->nearCut(target, source)) : std::nullopt};
}

Dependence dependenceOutOfView(const Picture& picture) {
    Dependence rest;
    const int cells = detailsOf(picture).trueShares.mesh().size();
    for (int source = offset::farRight + 1; source < offset::farLeft + cells; ++source) {
        rest.trueShare += dependenceOn(picture, source).trueShare;
        rest.weight = rest.weight.value_or(0) + dependenceOn(picture, source).weight.value_or(0);
    }
    return rest;
}

void drawOneStep(const Canvas& canvas, const Plot& plot, const CloseUp& closeUp, int selectedCell) {
    const Theme& theme = canvas.theme;
    // A characteristic that leaves the plot at the left ends there.
    const auto foot = [&](double s) {
        return s - closeUp.lambda >= plot.x.low
                   ? QPointF(s - closeUp.lambda, 0)
                   : QPointF(plot.x.low, 1 - (s - plot.x.low) / closeUp.lambda);
    };
    const Span cell = closeUp.span(selectedCell);
    plot.polygon(QPolygonF({{cell.start, 1},
                            {cell.end(), 1},
                            {cell.end() - closeUp.lambda, 0},
                            {cell.start - closeUp.lambda, 0}}),
                 theme.shade);
    for (const double y : {plot.rect.top(), plot.rect.bottom()}) {
        canvas.sheet.inFront().segment({plot.rect.left(), y}, {plot.rect.right(), y},
                                       QPen(theme.faintInk, 1));
        std::vector<Bar> faces;
        for (const double face : {-2.0, -1.0, 0.0, closeUp.alpha, 1.0, 2.0}) {
            faces.push_back({plot.pixelX(face) - 0.6, plot.pixelX(face) + 0.6, y + 4, y - 4});
        }
        canvas.sheet.inFront().bars(faces, theme.faintInk);
    }
    // The cut's comes last, so that it lies on top at true scale.
    for (const double face : {-1.0, 0.0, 1.0, 2.0, closeUp.alpha}) {
        const bool isCut = face == closeUp.alpha;
        plot.inFront().arrow({face, 1}, foot(face), isCut ? theme.alarm : theme.ink,
                             isCut && theme.isGrey ? 3.2 : 1.8);
    }
}

struct ShareBar {
    double value;
    QString text;
    TextStyle style;
    QColor colour;
    double height;
};

/// The bar goes one way from its foot, and its number the other. A bar of `longest` fills the room.
void drawShareBar(const Canvas& canvas, QPointF foot, const ShareBar& bar, double longest,
                  double room) {
    const double end = foot.x() + room * std::clamp(bar.value / longest, -1.0, 1.0);
    if (std::abs(bar.value) > longest) { // an arrow says that it goes on
        canvas.sheet.arrow(foot, {end, foot.y()}, bar.colour, 0.4 * bar.height);
    } else if (bar.value != 0) {
        canvas.sheet.bars({{std::min(foot.x(), end) - 0.4, std::max(foot.x(), end) + 0.4,
                            foot.y() + bar.height / 2, foot.y() - bar.height / 2}},
                          bar.colour);
    }
    const bool isNegative = bar.value < 0;
    canvas.text(foot + QPointF(isNegative ? 4 : -4, 0), isNegative ? Qt::AlignLeft : Qt::AlignRight,
                bar.text, bar.style, canvas.lettering.mayShrink ? room : 2 * room);
}

void drawSharesAndWeights(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                          double rowHeight) {
    const Theme& theme = canvas.theme;
    const int textSize = qRound(15 + (rowHeight - lowestRow) / 4);
    const double shareY = plot.rect.bottom() + 7 + rowHeight / 2;
    const double weightY = shareY + rowHeight;
    canvas.text({plot.rect.left() - 5, shareY}, Qt::AlignRight, Text::tr("true share"),
                {theme.faintInk, 14}, canvas.margins.left - 6);
    canvas.text({plot.rect.left() - 5, weightY}, Qt::AlignRight, Text::tr("weight"),
                {theme.ink, 14, true}, canvas.margins.left - 6);

    // Each cell has 0.8 h for a number and a bar, so k₁ and k₂ stand a little apart.
    constexpr std::array feet{-1.5, -0.65, 0.15, 0.95, 1.75};
    const double room = 0.4 * plot.rect.width() / CloseUp::range.length() - 5;
    double longest = 1; // all bars share one scale, which a huge weight must not flatten
    for (int source = offset::farLeft; source <= offset::farRight; ++source) {
        longest =
            std::clamp(std::abs(dependenceOn(picture, source).weight.value_or(0)), longest, 3.0);
    }
    for (int source = offset::farLeft; source <= offset::farRight; ++source) {
        const Dependence dependence = dependenceOn(picture, source);
        if (!dependence.exists()) {
            continue;
        }
        const double x = plot.pixelX(feet.at(source - offset::farLeft));
        const bool isFault = dependence.isWrong();
        const ShareBar share{
            dependence.trueShare,
            canvas.lettering.fittedNumber(dependence.trueShare, {{}, textSize}, room),
            {theme.faintInk, textSize},
            theme.faintInk,
            0.6 * rowHeight};
        const ShareBar weight{dependence.weight.value_or(0),
                              weightText(dependence, canvas.lettering, textSize, room),
                              {isFault ? theme.alarm : theme.ink, textSize, true},
                              isFault ? theme.alarm : theme.of(picture.scene.selectedRun()),
                              0.6 * rowHeight};
        drawShareBar(canvas, {x, shareY}, share, longest, room);
        drawShareBar(canvas, {x, weightY}, weight, longest, room);
    }
}

/// The run's name, and what the rows of numbers cannot show.
QString remark(const Picture& picture) {
    const QString run = runLabel(picture.scene.selectedRun(), picture.scene);
    const Dependence rest = dependenceOutOfView(picture);
    if (!selectedDetails(picture).analysis->weights) {
        return Text::tr("only a run of degree 0 has weights");
    }
    if (!rest.exists()) {
        return Text::tr("run: %1").arg(run);
    }
    return Text::tr("out of view: share %1, weight %2, for %3")
        .arg(shortNumber(rest.trueShare), weightText(rest), run);
}

void drawCharacteristicsPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const View& view = picture.scene.view;
    const CloseUp closeUp(picture.scene);
    const double rowHeight = std::clamp(area.height() / 8, lowestRow, 36.0);
    const QRectF belowTitle = plotRect(canvas, area, 2 * rowHeight + 10);
    // Without a close-up of the same cells above it, it names them itself.
    const bool standsAlone = std::ranges::none_of(canvas.drawing.plots, [](const PlotArea& above) {
        return above.panel == "closeup" && above.x == CloseUp::range;
    });
    const Plot plot = canvas.addPlotWithoutAxes({"characteristics",
                                                 belowTitle.adjusted(0, standsAlone ? 26 : 7, 0, 0),
                                                 CloseUp::range,
                                                 {0, 1}});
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
    drawOneStep(canvas, plot, closeUp, view.selectedCell);
    if (const auto phase = view.slowMotion) {
        const double time = SlowMotion(*phase).slid;
        plot.segment({plot.x.low, time}, {plot.x.high, time}, QPen(canvas.theme.illustration, 3));
    }
    drawSharesAndWeights(canvas, picture, plot, rowHeight);
}

} // namespace

PanelType characteristicsPanel() {
    return {
        .panel = "characteristics",
        .title = translatable("Characteristics"),
        .key = Qt::Key_3,
        .place = PanelPlace::UnderMain,
        .height = 125,
        .draw = drawCharacteristicsPanel,
        .isUsual = true,
        // Without the close-up it names the cells itself.
        .extraHeight =
            [](const Scene& scene) { return scene.view.panels.contains("closeup") ? 0.0 : 35.0; },
        .least = {.width = 410, .shareOfHeight = 1, .leftMargin = 74},
        .hint = translatable("Click a cell to see its domain of dependence.")};
}

} // namespace cutcell::line
