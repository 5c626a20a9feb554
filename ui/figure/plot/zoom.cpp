#include "ui/figure/plot/zoom.h"

namespace cutcell {
namespace {

Interval scaledAbout(Interval axis, double pivot, double factor) {
    return {pivot + (axis.low - pivot) * factor, pivot + (axis.high - pivot) * factor};
}

/// Of an axis of the domain, which runs from 0 to 1.
void setDomainZoom(std::optional<Interval>& zoom, Interval axis) {
    const double low = std::max(0.0, std::min(axis.low, 1 - axis.length()));
    if (axis.length() >= 1) {
        zoom.reset();
    } else if (axis.isDrawable()) {
        zoom = {low, std::min(1.0, low + axis.length())};
    }
}

void setUZoom(View& view, Interval axis) {
    if (axis.isDrawable()) {
        view.uZoom = axis;
    }
}

} // namespace

void zoomView(View& view, const PlotArea& plot, QPointF point, Qt::Orientation axis,
              double factor) {
    // The view may be ahead of the plot, when the wheel turns faster than the pictures come.
    PlotArea current = plot;
    current.x = view.xZoom.value_or(Interval{0, 1});
    current.y = view.uZoom.value_or(plot.y);
    if (axis == Qt::Horizontal) {
        setDomainZoom(view.xZoom, scaledAbout(current.x, current.valueAt(point).x(), factor));
    } else {
        setUZoom(view, scaledAbout(current.y, current.valueAt(point).y(), factor));
    }
}

void panView(View& view, const PlotArea& plot, QPointF shift, Qt::Orientations axes) {
    const QPointF moved = plot.valueAt({0, 0}) - plot.valueAt(shift);
    if (axes.testFlag(Qt::Horizontal)) {
        setDomainZoom(view.xZoom, {plot.x.low + moved.x(), plot.x.high + moved.x()});
    }
    constexpr double shakyHand = 12; // pixels, which do not yet free the u axis
    if (view.uZoom || std::abs(shift.y()) > std::max(shakyHand, std::abs(shift.x()))) {
        setUZoom(view, {plot.y.low + moved.y(), plot.y.high + moved.y()});
    }
}

std::pair<Interval, Interval> squareInView(const View& view) {
    constexpr double leastSide = 2e-6; // a file may ask for less, near 0
    const double side =
        std::max(leastSide, view.xZoom.value_or(view.yZoom.value_or(Interval())).length());
    const auto from = [side](const std::optional<Interval>& zoom) {
        const double low = std::min(zoom.value_or(Interval()).low, 1 - side);
        return Interval{low, low + side};
    };
    return {from(view.xZoom), from(view.yZoom)};
}

void showSquare(View& view, QPointF corner, double side) {
    if (Interval{1, 1 + side}.isDrawable()) {
        setDomainZoom(view.xZoom, {corner.x(), corner.x() + side});
        setDomainZoom(view.yZoom, {corner.y(), corner.y() + side});
    }
}

void zoomField(View& view, PlotArea plot, QPointF point, double factor) {
    std::tie(plot.x, plot.y) = squareInView(view);
    const QPointF pivot = plot.valueAt(point);
    showSquare(view, pivot + (QPointF(plot.x.low, plot.y.low) - pivot) * factor,
               plot.x.length() * factor);
}

void panField(View& view, const PlotArea& plot, QPointF shift) {
    showSquare(view, plot.valueAt(plot.rect.bottomLeft() - shift), plot.x.length());
}

} // namespace cutcell
