#include "ui/panels/averages/averages_plot.h"

#include "ui/text/text.h"

namespace cutcell {

Bounds boundsOfPlot(const Picture& picture, const PlotArea& plot) {
    return plot.runs.size() == 1 ? picture.frame->runs[plot.runs.front()].bounds
                                 : sharedBounds(picture);
}

void drawBounds(const Canvas& canvas, const Plot& plot, const Bounds& bounds, bool isNamed) {
    constexpr double halfLine = 8.5;
    const double middle = (plot.pixelY(bounds.least) + plot.pixelY(bounds.greatest)) / 2;
    for (const int side : {1, -1}) {
        const double bound = side > 0 ? bounds.greatest : bounds.least;
        if (bound < plot.y.low || bound > plot.y.high) {
            continue;
        }
        plot.segment({plot.x.low, bound}, {plot.x.high, bound},
                     QPen(canvas.theme.tint(canvas.theme.alarm, 0.6), 1, Qt::DashLine));
        if (isNamed && canvas.figure.shows(FigurePart::Labels)) {
            const double y =
                middle - side * std::max(halfLine, std::abs(plot.pixelY(bound) - middle));
            canvas.text({plot.rect.right() + 4,
                         std::min(y, plot.rect.bottom() - (side > 0 ? 3 : 1) * halfLine + 4)},
                        Qt::AlignLeft, side > 0 ? Text::tr("max") : Text::tr("min"),
                        {canvas.theme.alarm, 14}, 32);
        }
    }
}

void appendExcess(std::vector<Bar>& bars, Interval x, double value, const Bounds& bounds) {
    if (bounds.excess(value) != 0) {
        bars.push_back({x.low, x.high, std::clamp(value, bounds.least, bounds.greatest), value});
    }
}

QRectF rectOfBar(const PlotArea& plot, const Bar& bar) {
    return QRectF(plot.clippedPixel(bar.left, bar.value), plot.clippedPixel(bar.right, bar.base))
        .normalized();
}

void keepBarsClear(LabelPlacer& labels, const PlotArea& plot, const std::vector<Bar>& bars) {
    constexpr double widestGroup = 10; // thin neighbours count as one, or the search is slow
    QRectF group;
    for (const Bar& bar : bars) {
        const QRectF rect = rectOfBar(plot, bar);
        if ((group | rect).width() > widestGroup) {
            labels.keepClear(std::exchange(group, {}));
        }
        group |= rect;
    }
    labels.keepClear(group);
}

} // namespace cutcell
