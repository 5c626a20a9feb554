#include "ui/figure/plot/canvas.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

constexpr double gapAtTick = 7;

std::optional<Ticks> ticksOf(const AxisStyle& style, Interval axis, Spacing spacing, double most,
                             const AxisUnit& unit) {
    if (style.kind == AxisStyle::Kind::Hidden) {
        return std::nullopt;
    }
    if (style.ticks) {
        return style.ticks;
    }
    return spacing == Spacing::Logarithmic ? logarithmicTicks(axis, most)
                                           : linearTicks(axis, most, unit);
}

void labelXAxis(const Canvas& canvas, const PlotArea& plot, const AxisStyle& x,
                const Ticks& ticks) {
    constexpr double overhang = 14; // of a number, past the end of the axis
    const TextStyle style{canvas.theme.faintInk, smallText};
    const double top = plot.rect.bottom() + x.drop + 5;
    for (const auto& [value, number] : ticks.asKeyValueRange()) {
        const double middle = plot.pixelX(value);
        if (x.kind == AxisStyle::Kind::Numbered &&
            middle + canvas.lettering.widthOf(number, style) / 2 <= plot.rect.right() + overhang) {
            canvas.text({middle, top}, Qt::AlignTop, number, style);
        }
    }
    if (x.name.size() <= 2) { // a symbol stands at the end of its axis, and takes no height
        const double left =
            std::min(overhang + 2, 2 * overhang + 4 - canvas.lettering.widthOf(x.name, {}));
        canvas.text({plot.rect.right() + left, top - 1}, Qt::AlignLeft | Qt::AlignTop, x.name,
                    {canvas.theme.ink});
    } else {
        canvas.text({plot.rect.center().x(), top + 17}, Qt::AlignTop, x.name,
                    {canvas.theme.ink, smallText});
    }
}

void labelYAxis(const Canvas& canvas, const PlotArea& plot, const QString& name,
                const Ticks& ticks) {
    constexpr double widestBesideName = 32;
    double widest = 0;
    double lowestFree = std::numeric_limits<double>::infinity();
    for (const auto& [value, number] : ticks.asKeyValueRange()) {
        if (const QPointF tick(plot.rect.left() - gapAtTick, plot.pixelY(value));
            tick.y() < lowestFree) {
            widest = std::max(
                widest,
                canvas.text(tick, Qt::AlignRight, number, {canvas.theme.faintInk, smallText})
                    .width());
            lowestFree = tick.y() - smallText;
        }
    }
    canvas.drawing.yTicks.push_back(ticks.values());
    if (name.size() <= 2 && widest <= widestBesideName) {
        canvas.text({plot.rect.left() - gapAtTick - widestBesideName - 2, plot.rect.center().y()},
                    Qt::AlignRight, name, {canvas.theme.ink});
    } else {
        canvas.text(plot.rect.topLeft() - QPointF(0, 2), Qt::AlignLeft | Qt::AlignBottom, name,
                    {canvas.theme.ink, smallText});
    }
}

} // namespace

Plot Canvas::addPlot(const PlotArea& area, const AxisStyle& x, const AxisStyle& y) const {
    const QRectF& rect = area.rect;
    const bool hasLongNumbers = std::abs(area.x.length()) < 0.01 || area.x.high > 1e4;
    const AxisUnit unit =
        area.ySpacing == Spacing::Linear && !y.ticks ? AxisUnit::suitedTo(area.y) : AxisUnit();
    const auto xTicks =
        ticksOf(x, area.x, area.xSpacing, rect.width() / (hasLongNumbers ? 100 : 60), {});
    const auto yTicks =
        ticksOf(y, area.y, area.ySpacing,
                std::max(rect.height() / 44, std::min(rect.height() / 22, 3.0)), unit);
    drawing.plots.push_back(area);
    if (xTicks) {
        labelXAxis(*this, area, x, *xTicks);
    }
    if (yTicks && y.kind == AxisStyle::Kind::Numbered) {
        labelYAxis(*this, area, y.name.isEmpty() ? y.name : unit.nameOf(y.name), *yTicks);
    }
    if (yTicks) { // down to the x axis
        sheet.inFront().segment(rect.bottomLeft(), rect.bottomLeft() + QPointF(0, x.drop),
                                QPen(theme.faintInk, 1 / figure.lineScale));
    }
    return {area, engine.addAxisRect(area, theme, xTicks, yTicks, qRound(x.drop)), theme,
            figure.lineScale};
}

} // namespace cutcell
