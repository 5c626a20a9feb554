#include "ui/panels/averages/averages_plot.h"

namespace cutcell {
void drawBounds(const Canvas& canvas, const Plot& plot, const Bounds& bounds, bool isNamed) {
    constexpr double halfLine = 8.5;
    QStringList names;
    std::vector<Interval> places; // from the top
    for (const auto& [bound, name] :
         {std::pair{bounds.greatest, Text::tr("max")}, {bounds.least, Text::tr("min")}}) {
        if (bound >= plot.y.low && bound <= plot.y.high &&
            canvas.figure.shows(FigurePart::Bounds)) {
            plot.segment({plot.x.low, bound}, {plot.x.high, bound},
                         QPen(canvas.theme.tint(canvas.theme.alarm, 0.55), 1, Qt::DashLine));
            names << name;
            places.push_back({plot.pixelY(bound) - halfLine, plot.pixelY(bound) + halfLine});
        }
    }
    spreadOut(places, {plot.rect.top() - halfLine, plot.rect.bottom() + 4});
    for (int i = 0; i < names.size() && isNamed && canvas.figure.shows(FigurePart::Labels); ++i) {
        canvas.text({plot.rect.right() + 4, places[i].low}, Qt::AlignLeft | Qt::AlignTop, names[i],
                    {canvas.theme.alarm, smallText});
    }
}

Bounds boundsOfPlot(const Picture& picture, const PlotArea& plot) {
    return plot.runs.size() == 1 ? picture.frame->runs[plot.runs.front()].bounds
                                 : sharedBounds(picture);
}

Plot addPlotOfAverages(const Canvas& canvas, const Picture& picture, PlotArea room, AxisStyle x,
                       const AxisStyle& y, bool namesBounds) {
    const ValueAxis& axis = canvas.figure.held.axis;
    x.drop = roomUnderData(canvas);
    room.rect.adjust(0, margin::label, 0, -x.drop);
    room.y = {axis.range.least, axis.range.greatest};
    const Plot plot = canvas.addPlot(room, x, y);
    drawBounds(canvas, plot, boundsOfPlot(picture, plot), namesBounds);
    return plot;
}

} // namespace cutcell
