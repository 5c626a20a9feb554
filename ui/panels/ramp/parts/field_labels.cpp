#include "ui/panels/ramp/parts/field.h"

#include "ui/text/text.h"

namespace cutcell::ramp {
namespace {

/// From the label that was written last. A field has many cells that it might mean.
void drawLeader(const Canvas& canvas, QPointF cell, const QColor& colour) {
    constexpr double gapAtCell = 7;
    const QRectF label = canvas.drawing.labels.back().rect;
    const QLineF leader(cell, {std::clamp(cell.x(), label.left(), label.right()),
                               std::clamp(cell.y(), label.top(), label.bottom())});
    if (leader.length() > 2 * gapAtCell) {
        canvas.sheet.inFront().segment(leader.pointAt(gapAtCell / leader.length()), leader.p2(),
                                       QPen(colour, 1.2));
    }
}

void drawPlate(const Canvas& canvas, const QRectF& text) {
    canvas.sheet.inFront().tiles({{text.adjusted(-3, -1, 3, 1), canvas.theme.paper}});
}

void keepWetPartClear(LabelPlacer& labels, const Plot& plot, const MeshWindow& window) {
    constexpr int strip = 8;
    constexpr double gapAtEdge = 6;
    for (int left = 0; left < plot.rect.width(); left += strip) {
        const double x = window.placeAt(plot.rect.topLeft() + QPointF(left, 0)).x();
        const double edge = window.pixelOf({x, window.rampAt(x)}).y();
        labels.keepClear(
            {plot.rect.left() + left, plot.rect.top(), strip, edge + gapAtEdge - plot.rect.top()});
    }
}

} // namespace

void nameExcursions(const Canvas& canvas, const Plot& plot, const MeshWindow& window,
                    const Bounds& bounds, const std::vector<Drawing::Mark>& marks) {
    for (const Drawing::Mark& mark : marks) {
        LabelPlacer anywhere(canvas, plot.rect);
        for (const Drawing::Mark& other : marks) {
            anywhere.keepClear(squareAt(other.position, 10));
        }
        LabelPlacer onRamp = anywhere;
        keepWetPartClear(onRamp, plot, window);
        const bool isAbove = mark.kind == Drawing::Mark::Kind::Overshoot;
        const QString sign = isAbove ? "▲ " : "▼ ";
        const QString value = shortNumber(
            mark.value, digitsApartFrom(isAbove ? bounds.greatest : bounds.least, mark.value));
        const QString full = isAbove ? Text::tr("overshoot to %1") : Text::tr("undershoot to %1");
        const TextStyle style{isAbove ? canvas.theme.alarm : canvas.theme.undershoot, 15, true};
        if (onRamp.placeNear(mark.position, {sign + full.arg(value), sign + value}, style, {})) {
            drawLeader(canvas, mark.position, style.colour);
        } else if (anywhere.place(mark.position, {sign + value}, style)) {
            drawPlate(canvas, canvas.drawing.labels.back().rect);
            drawLeader(canvas, mark.position, style.colour);
        }
    }
}

void nameBlowUp(const Canvas& canvas, const Plot& plot, int step) {
    drawPlate(canvas, canvas.text(plot.rect.center(), Qt::AlignCenter,
                                  Text::tr("blew up at step %1").arg(step),
                                  {canvas.theme.alarm, 15, true}, plot.rect.width()));
}

} // namespace cutcell::ramp
