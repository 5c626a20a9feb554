#include "ui/panels/line/parts/close_up.h"
#include "ui/panels/line/parts/slow_motion.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/shared/weight_table.h"

// One step as in the paper's first figure: time runs upwards from tⁿ to tⁿ⁺¹.

namespace cutcell::line {
namespace {

constexpr double lowestRow = 18;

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
        for (const double face : {-1.0, 0.0, closeUp.alpha, 1.0}) {
            faces.push_back({plot.pixelX(face) - 0.6, plot.pixelX(face) + 0.6, y + 4, y - 4});
        }
        canvas.sheet.inFront().bars(faces, theme.faintInk);
    }
    // The cut's comes last, so that it lies on top at true scale.
    for (const double face : {-1.0, 0.0, 1.0, 2.0, closeUp.alpha}) {
        const bool isCut = face == closeUp.alpha;
        if (face <= plot.x.high) {
            plot.inFront().arrow({face, 1}, foot(face), isCut ? theme.alarm : theme.ink,
                                 isCut && theme.isGrey ? 3 : 1.6);
        }
    }
}

/// Under each cell that the selected one depends on, its true share and its weight.
void drawSharesAndWeights(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                          const QRectF& rows) {
    const Theme& theme = canvas.theme;
    const CloseUp closeUp(picture.scene);
    const int size = qRound(smallText + (rows.height() / 2 - lowestRow) / 3);
    const double shareY = rows.top() + rows.height() / 4;
    const double weightY = shareY + rows.height() / 2;
    canvas.text({rows.left() - 6, shareY}, Qt::AlignRight, Text::tr("true share"),
                {theme.faintInk, smallText});
    const QRectF name = canvas.text({rows.left() - 6, weightY}, Qt::AlignRight, Text::tr("weight"),
                                    {theme.ink, smallText});
    canvas.sheet.marker({name.left() - 12, weightY}, picture.scene.selectedRun(), 5.5);

    std::vector<Dependence> dependences;
    std::vector<double> middles;
    for (int source = offset::farLeft; source <= offset::farRight; ++source) {
        if (const Dependence dependence = dependenceOn(picture, source); dependence.exists()) {
            dependences.push_back(dependence);
            middles.push_back(plot.pixelX(closeUp.centre(source)));
        }
    }
    const auto styleOfWeight = [&](const Dependence& one) {
        return TextStyle{one.isWrong() ? theme.alarm : theme.ink, size, one.isWrong()};
    };
    std::vector<double> widths;
    double spare = rows.width();
    double allBars = 0;
    const ShareNumbers numbers(dependences, 3);
    for (const Dependence& one : dependences) {
        widths.push_back(
            16 + std::max(canvas.lettering.widthOf(numbers.ofShare(one), {{}, size}),
                          canvas.lettering.widthOf(numbers.ofWeight(one), styleOfWeight(one))));
        spare -= widths.back();
        allBars += one.longerBar();
    }
    for (double& width : widths) { // five long numbers close ranks
        width += std::min(spare, 0.0) / static_cast<double>(widths.size());
    }
    const double barRoom = std::clamp(spare / std::max(allBars, 1.0), 0.0, plot.rect.width() / 12);
    std::vector<Interval> places;
    for (std::size_t i = 0; i < dependences.size(); ++i) {
        const double half = (widths[i] + barRoom * dependences[i].longerBar()) / 2;
        places.push_back({middles[i] - half, middles[i] + half});
    }
    spreadOut(places, {rows.left(), rows.right()});
    for (std::size_t i = 0; i < dependences.size(); ++i) {
        const Dependence& one = dependences[i];
        const double foot = places[i].low + widths[i] - 4;
        drawShareBar(canvas, {foot, shareY}, one.trueShare, numbers.ofShare(one),
                     {theme.faintInk, size}, theme.illustration, barRoom);
        drawShareBar(canvas, {foot, weightY}, one.weight.value_or(0), numbers.ofWeight(one),
                     styleOfWeight(one),
                     one.isWrong() ? theme.alarm : theme.of(picture.scene.selectedRun()), barRoom);
    }
}

/// What the rows of numbers cannot show.
QString remarkOnRows(const Picture& picture) {
    const Dependence rest = dependenceOutOfView(picture);
    if (!selectedDetails(picture).analysis->weights) {
        return Text::tr("only degree 0 has weights");
    }
    const ShareNumbers numbers({rest}, 3);
    return rest.exists() ? Text::tr("out of view: %1; weight %2")
                               .arg(numbers.ofShare(rest), numbers.ofWeight(rest))
                         : QString();
}

void drawCharacteristicsPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const View& view = picture.scene.view;
    const CloseUp closeUp(picture.scene);
    // Without a close-up of the same cells above it, it names them itself.
    const bool standsAlone = !view.panels.contains("closeup") && !view.panels.contains("flow");
    const double rowsHeight = 2 * std::clamp(area.height() / 9, lowestRow, 34.0);
    const QRectF rows(QPointF(area.left() + canvas.margins.left, area.bottom() - rowsHeight),
                      area.bottomRight());
    const QRectF strip = area.adjusted(canvas.margins.left, standsAlone ? 28 : 7, -margin::right,
                                       -rowsHeight - canvas.margins.title - 6)
                             .toRect();
    const Plot plot = canvas.addPlotWithoutAxes({"characteristics", strip, closeUp.range, {0, 1}});
    closeUp.addTargets(canvas.drawing, plot, area);

    QString remark = remarkOnRows(picture);
    if (standsAlone) {
        labelCells(canvas, picture, plot, area.top() - 2, nullptr);
    }
    if (remark.isEmpty() && closeUp.isWidened) {
        remark = standsAlone ? Text::tr("k₁ is widened") : Text::tr("not drawn to scale");
    }
    canvas.text({strip.left() - 8, strip.top()}, Qt::AlignRight, "tⁿ⁺¹", {canvas.theme.ink});
    canvas.text({strip.left() - 8, strip.bottom() - 2}, Qt::AlignRight, "tⁿ", {canvas.theme.ink});
    drawOneStep(canvas, plot, closeUp, view.selectedCell);
    if (const auto phase = view.slowMotion) {
        const double time = SlowMotion(*phase).slid;
        plot.segment({plot.x.low, time}, {plot.x.high, time}, QPen(canvas.theme.illustration, 3));
    }
    drawPanelTitle(canvas, rows, Text::tr("What %1 depends on").arg(cellName(view.selectedCell)),
                   remark);
    drawSharesAndWeights(canvas, picture, plot, rows);
}

} // namespace

PanelType characteristicsPanel() {
    return {
        .panel = "characteristics",
        .title = translatable("Characteristics"),
        .key = Qt::Key_3,
        .place = PanelPlace::UnderMain,
        .height = 102,
        .draw = drawCharacteristicsPanel,
        .isUsual = true,
        // Without the close-up it names the cells itself.
        .extraHeight =
            [](const Scene& scene) { return scene.view.panels.contains("closeup") ? 0.0 : 55.0; },
        .least = {.width = 410, .shareOfHeight = 1, .leftMargin = 74},
        .hint = translatable("Click a cell to see its domain of dependence.")};
}

} // namespace cutcell::line
