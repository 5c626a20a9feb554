#include "solver/line/analysis/outflow.h"
#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/line/parts/close_up.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/run_names.h"
#include "ui/panels/shared/weight_table.h"

namespace cutcell::line {
namespace {

constexpr double arrowsHeight = 135;
constexpr double negligibleShare = 1e-9;

/// The close-up shows the averages that the arrows belong to; without it this panel does.
bool hasOwnBars(const Scene& scene) {
    return !scene.view.panels.contains("closeup");
}

QString percent(double share) {
    return shortNumber(100 * share, std::abs(1 - share) < 0.01 ? 5 : 3) + " %";
}

struct Stream {
    double from;
    double to;
    double share;
    QString text;
    bool isFault;
    QString warning{}; ///< a second line
};

void drawStream(const Canvas& canvas, const Plot& plot, const Stream& stream, double depth,
                double wordsAt) {
    const double room = 0.5 * plot.rect.width();
    const Theme& theme = canvas.theme;
    const double width = 1.6 + 9 * std::min(std::abs(stream.share), 1.0);
    const double via = plot.valueAt({0, plot.rect.top() + depth}).y();
    plot.archedArrow({stream.from, 1}, {stream.to, 1}, via,
                     stream.isFault ? theme.alarm : theme.tint(theme.accent, 0.55), width);
    if (!canvas.figure.shows(FigurePart::Labels)) {
        return;
    }
    const TextStyle style{stream.isFault ? theme.alarm : theme.ink, 15, true};
    const QRectF line = canvas.text({plot.pixelX(wordsAt), plot.pixelY(via) + width / 2 + 1},
                                    Qt::AlignTop, stream.text, style, room);
    canvas.text({line.center().x(), line.bottom() - 1}, Qt::AlignTop, stream.warning, style, room);
}

/// A negative weight on k₁ lets k−1 take in more than it gives.
bool pilesUp(const Outflow& outflow, const Weights& weights) {
    return outflow.heldBack() > negligibleShare && weights.nearCut(offset::left, offset::cut) < 0;
}

QString warningOf(double weight) {
    return weight < 1.01 ? Text::tr("more than fits")
                         : Text::tr("%1 × what fits").arg(shortNumber(weight, 3));
}

/// To k₁, k₂ and k+1. Each leaves further to the left, so that they nest.
std::vector<Stream> streamsDownwind(const Outflow& outflow, const Weights& weights,
                                    const CloseUp& closeUp) {
    const bool endsInRight =
        outflow.shareOf(offset::farRight) == 0 && std::abs(outflow.elsewhere()) < negligibleShare;
    const double leftmost = pilesUp(outflow, weights) ? -0.45 : -0.95; // the rest is for the loop
    std::vector<Stream> streams;
    for (int cell = offset::cut; cell <= offset::farRight; ++cell) {
        const double share = outflow.shareOf(cell);
        const double weight = weights.nearCut(cell, offset::left);
        const bool overfills = weight > 1 + 1e-9;
        const bool isAllThatPasses =
            cell == offset::right && share > 0 && endsInRight && !overfills;
        if (weight != 0) {
            streams.push_back({std::lerp(-0.2, leftmost, std::array{0.0, 0.8, 1.0}.at(cell)),
                               closeUp.centre(cell), share,
                               isAllThatPasses
                                   ? Text::tr("%1 passes k₁ by").arg(percent(share))
                                   : Text::tr("%1 to %2").arg(percent(share), cellName(cell)),
                               overfills || share < 0, overfills ? warningOf(weight) : QString()});
        }
    }
    return streams;
}

void drawStreams(const Canvas& canvas, const Plot& plot, const std::vector<Stream>& streams) {
    // Each arch passes under the words of the one before. All shrink alike if the room is short.
    std::vector<double> depths;
    double needed = 0;
    for (const Stream& stream : streams) {
        depths.push_back(needed + std::array{50, 30, 24}.at(streams.size() - 1));
        needed = depths.back() + (stream.warning.isEmpty() ? 14 : 31);
    }
    for (std::size_t i = 0; i < streams.size(); ++i) {
        const double squeeze = std::min(1.0, (plot.rect.height() - 14) / needed);
        const Stream& next = streams[std::min(i + 1, streams.size() - 1)];
        const double middle = std::max(streams[i].from + streams[i].to, next.from + next.to) / 2;
        drawStream(canvas, plot, streams[i], squeeze * depths[i], std::min(middle, streams[i].to));
    }
}

/// Writes at the top of `room`, and takes that line from it.
void writeLine(const Canvas& canvas, QRectF& room, const QString& text, const TextStyle& style,
               FigurePart part = FigurePart::Labels) {
    if (!canvas.figure.shows(part)) {
        return;
    }
    room.setTop(canvas.text(room.topLeft(), Qt::AlignLeft | Qt::AlignTop, text, style, room.width())
                    .bottom());
}

/// What goes to none of the three cells. Its words stand at the left, under the title.
void drawRest(const Canvas& canvas, const Plot& plot, const Outflow& outflow, bool isPilingUp,
              QRectF words) {
    if (isPilingUp) {
        const double via = plot.valueAt(plot.rect.topLeft() + QPointF(0, 48)).y();
        plot.archedArrow({-0.55, 1}, {-0.82, 1}, via, canvas.theme.alarm,
                         1.6 + 6 * std::min(outflow.heldBack(), 1.0));
        writeLine(canvas, words, Text::tr("%1 is held back").arg(percent(outflow.heldBack())),
                  {canvas.theme.alarm, 15, true});
        writeLine(canvas, words, Text::tr("and piles up in k−1"), {canvas.theme.alarm, 15, true});
    } else if (outflow.heldBack() > negligibleShare) {
        writeLine(canvas, words, Text::tr("%1 stays in k−1").arg(percent(outflow.heldBack())),
                  {canvas.theme.faintInk, 14});
    }
    if (std::abs(outflow.elsewhere()) > negligibleShare && words.height() > 17) {
        writeLine(canvas, words, Text::tr("%1 elsewhere").arg(percent(outflow.elsewhere())),
                  {canvas.theme.faintInk, 14});
    }
}

/// At true scale the arches are narrower, and the words must still fit between them.
double widthOfFlow(const Scene& scene, const Lettering& /*lettering*/) {
    return scene.view.get(choice::trueScale) ? 600 : 520;
}

void drawFlowPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scene& scene = picture.scene;
    QRectF rest = area;
    if (hasOwnBars(scene)) {
        rest.setTop(area.bottom() - std::min(arrowsHeight, area.height() / 2));
        const QRectF above(area.topLeft(), rest.topRight());
        drawCloseUpPlot(canvas, picture, "flow", above, {scene.view.selectedRun});
    }
    // The title stands at the left, so that the arrows reach up to their cells.
    const QRectF rect = rest.adjusted(canvas.margins.left, 1, -margin::right, 0).toRect();
    QRectF words(QPointF(rest.left(), rect.top() + 3),
                 QPointF(rect.left() + rect.width() / 4 - 4, rect.bottom()));
    for (const QString& line : Text::tr("Where the outflow\nof k−1 goes").split('\n')) {
        writeLine(canvas, words, line, {canvas.theme.ink, 15, true}, FigurePart::Titles);
    }
    writeLine(canvas, words, runLabel(scene.selectedRun(), scene), {canvas.theme.faintInk, 14},
              FigurePart::Titles);
    words.setTop(words.top() + 4);
    const auto& weights = selectedDetails(picture).analysis->weights;
    if (!weights) {
        canvas.paragraph(rect.adjusted(rect.width() / 4, 3, 0, 0), explainNoWeights(),
                         {canvas.theme.ink});
        return;
    }
    const Plot plot = canvas.addPlotWithoutAxes({"flow", rect, CloseUp(scene).range, {0, 1}});
    const Outflow outflow(*weights, scene.problem.lambda);
    drawStreams(canvas, plot, streamsDownwind(outflow, *weights, CloseUp(scene)));
    drawRest(canvas, plot, outflow, pilesUp(outflow, *weights), words);
}

} // namespace

PanelType flowPanel() {
    return {.panel = "flow",
            .title = translatable("Flow"),
            .key = Qt::Key_9,
            .place = PanelPlace::Main,
            .height = arrowsHeight,
            .draw = drawFlowPanel,
            .extraHeight = [](const Scene& scene) { return hasOwnBars(scene) ? 215.0 : 0.0; },
            .least = {.widthFor = widthOfFlow, .shareOfHeight = 0.85},
            .showsValues = true};
}

} // namespace cutcell::line
