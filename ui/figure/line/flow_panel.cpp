#include "solver/line/analysis/outflow.h"
#include "ui/figure/line/close_up_plot.h"
#include "ui/figure/line/line_picture.h"
#include "ui/figure/line/value_axis.h"
#include "ui/figure/names.h"
#include "ui/figure/panel_parts.h"

namespace cutcell {
namespace {

constexpr double arrowsHeight = 140;
constexpr double negligibleShare = 1e-14;

/// The close-up shows the averages that the arrows belong to; without it this panel does.
bool hasOwnBars(const Scene& scene) {
    return !scene.view.panels.contains(Panel("closeup"));
}

QString percent(double share) {
    return shortNumber(100 * share, digitsApartFrom(1, share) > 3 ? 5 : 4) + " %";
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
                double room) {
    const Theme& theme = canvas.theme;
    const double width = 1.6 + 9 * std::min(std::abs(stream.share), 1.0);
    const double via = plot.valueAt({0, plot.rect.top() + depth}).y();
    plot.archedArrow({stream.from, 1}, {stream.to, 1}, via,
                     stream.isFault ? theme.alarm : theme.tint(theme.accent, 0.55), width);
    const TextStyle style{stream.isFault ? theme.alarm : theme.ink, 15, true};
    const QRectF line =
        canvas.text({plot.pixelX((stream.from + stream.to) / 2), plot.pixelY(via) + width / 2 + 1},
                    Qt::AlignTop, stream.text, style, room);
    canvas.text({line.center().x(), line.bottom() - 1}, Qt::AlignTop, stream.warning, style, room);
}

/// To k₁, k₂ and k+1. Each leaves further to the left, so that they nest.
std::vector<Stream> streamsDownwind(const Outflow& outflow, const Weights& weights,
                                    const CloseUp& closeUp) {
    std::vector<Stream> streams;
    for (int cell = offset::cut; cell <= offset::farRight; ++cell) {
        const double share = outflow.shareOf(cell);
        const double weight = weights.nearCut(cell, offset::left);
        const bool overfills = weight > 1 + 1e-9;
        if (weight == 0) {
            continue;
        }
        const QString text = cell == offset::right && share > 0
                                 ? Text::tr("%1 passes k₁ by").arg(percent(share))
                                 : Text::tr("%1 to %2").arg(percent(share), cellName(cell));
        const double leftmost =
            outflow.heldBack() > 1e-9 ? -0.55 : -0.95; // the rest is for the loop
        const double from = std::lerp(-0.2, leftmost, std::array{0.0, 0.8, 1.0}.at(cell));
        streams.push_back(
            {from, closeUp.centre(cell), share, text, overfills || share < 0,
             overfills ? Text::tr("%1 × what fits").arg(numberNearOne(weight)) : QString()});
    }
    return streams;
}

void drawStreams(const Canvas& canvas, const Picture& picture, const Plot& plot,
                 const Weights& weights) {
    const Outflow outflow(weights, picture.scene.problem.lambda);
    const std::vector<Stream> streams = streamsDownwind(outflow, weights, CloseUp(picture.scene));
    // Each arch passes under the words of the one before. All shrink alike if the room is short.
    std::vector<double> depths;
    double needed = 0;
    for (const Stream& stream : streams) {
        depths.push_back(needed + (streams.size() == 1 ? 50 : 26));
        needed = depths.back() + (stream.warning.isEmpty() ? 14 : 31);
    }
    const double squeeze = std::min(1.0, (plot.rect.height() - 12) / needed);
    for (std::size_t i = 0; i < streams.size(); ++i) {
        drawStream(canvas, plot, streams[i], squeeze * depths[i], 0.4 * plot.rect.width());
    }
    if (outflow.heldBack() > 1e-9) {
        // A negative weight on k₁ lets k−1 take in more than it gives.
        const bool pilesUp = weights.nearCut(offset::left, offset::cut) < 0;
        const double width = 1.6 + 9 * std::min(outflow.heldBack(), 1.0);
        const QColor colour = pilesUp ? canvas.theme.alarm : canvas.theme.faintInk;
        plot.archedArrow({-0.68, 1}, {-0.95, 1},
                         plot.valueAt(plot.rect.topLeft() + QPointF(0, 36)).y(), colour, width);
        const QPointF corner(plot.pixelX(-0.95) - 18, plot.rect.top() + 6);
        const double room = corner.x() - plot.rect.left() + margin::left - 8;
        canvas.text(corner, Qt::AlignRight | Qt::AlignTop,
                    Text::tr("%1 is held back").arg(percent(outflow.heldBack())),
                    {colour, 15, true}, room);
        canvas.text(corner + QPointF(0, 19), Qt::AlignRight | Qt::AlignTop,
                    pilesUp ? Text::tr("and piles up in k−1") : Text::tr("in k−1"),
                    {colour, 15, true}, room);
    }
    if (std::abs(outflow.elsewhere()) > negligibleShare) {
        canvas.text(plot.rect.bottomLeft(), Qt::AlignLeft | Qt::AlignBottom,
                    Text::tr("other cells: %1").arg(percent(outflow.elsewhere())),
                    {canvas.theme.faintInk, 14}, plot.rect.width() / 4);
    }
}

void drawFlowPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scene& scene = picture.scene;
    QRectF rest = area;
    if (hasOwnBars(scene)) {
        rest.setTop(area.bottom() - std::min(arrowsHeight, area.height() / 2));
        const QRectF above(area.topLeft(), rest.topRight());
        drawCloseUpPlot(canvas, picture,
                        {Panel("flow"),
                         plotRect(above),
                         CloseUp::range,
                         canvas.valueAxis,
                         {scene.view.selectedRun}});
    }
    // The title stands under the arrows, so that they reach up to their cells.
    const QRectF rect = rest.adjusted(margin::left, 1, -margin::right, -margin::title).toRect();
    drawPanelTitle(canvas, rect.translated(0, rect.height() + margin::title),
                   Text::tr("Where the outflow of k−1 goes"),
                   runLabel(scene.selectedRun(), scene.problem));
    const auto& weights = selectedRun(picture).analysis->weights;
    if (!weights) {
        canvas.paragraph(rect.adjusted(0, 8, 0, 0), explainNoWeights(), {canvas.theme.ink});
        return;
    }
    const AxisStyle hidden{.kind = AxisStyle::Kind::Hidden};
    drawStreams(canvas, picture,
                canvas.addPlot({Panel("flow"), rect, CloseUp::range, {0, 1}}, hidden, hidden),
                *weights);
}

} // namespace

PanelType flowPanel() {
    return {
        .panel = Panel("flow"),
        .title = Text::tr("Flow"),
        .model = &lineModel(),
        .place = PanelPlace::Main,
        .height = [](const Scene& scene) { return arrowsHeight + (hasOwnBars(scene) ? 215 : 0); },
        .draw = drawFlowPanel,
        .valueAxis =
            [](const Picture& picture) { return naturalValueAxis(picture, Panel("flow")); }};
}

} // namespace cutcell
