#include "ui/figure/zoom.h"

#include "ui/figure/panel_table.h"

namespace cutcell {
namespace {

Interval scaledAbout(Interval axis, double pivot, double factor) {
    return {pivot + (axis.low - pivot) * factor, pivot + (axis.high - pivot) * factor};
}

void setXZoom(View& view, Interval axis) {
    const double low = std::max(0.0, std::min(axis.low, 1 - axis.length()));
    if (axis.length() >= 1) {
        view.xZoom.reset();
    } else if (axis.isDrawable()) {
        view.xZoom = {low, std::min(1.0, low + axis.length())};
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
        setXZoom(view, scaledAbout(current.x, current.valueAt(point).x(), factor));
    } else {
        setUZoom(view, scaledAbout(current.y, current.valueAt(point).y(), factor));
    }
}

void panView(View& view, const PlotArea& plot, QPointF shift) {
    const QPointF moved = plot.valueAt({0, 0}) - plot.valueAt(shift);
    if (panelType(plot.panel).zoomsAlong.testFlag(Qt::Horizontal)) {
        setXZoom(view, {plot.x.low + moved.x(), plot.x.high + moved.x()});
    }
    if (view.uZoom ||
        std::abs(shift.y()) > std::max(12.0, std::abs(shift.x()))) { // a shaky hand frees no axis
        setUZoom(view, {plot.y.low + moved.y(), plot.y.high + moved.y()});
    }
}

double roundedTo(double value, double resolution) {
    return QString::number(std::round(value / resolution) * resolution, 'g', 12).toDouble() + 0.0;
}

} // namespace cutcell
