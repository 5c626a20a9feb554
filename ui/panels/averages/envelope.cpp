#include "ui/panels/averages/averages_plot.h"

namespace cutcell {
namespace {

constexpr double stripWidth = 8; // in pixels

/// What a curve does within an upright strip of the plot, in pixels.
struct Strip {
    Extremes heights;
    double travel = 0; ///< up and down

    /// It goes up and down more than once, by more than the width of a line.
    [[nodiscard]] bool swings() const {
        const double height = heights.greatest - heights.least;
        return height > 3 && travel > 2.6 * height;
    }
};

int stripAt(const PlotArea& plot, double x) {
    return static_cast<int>(
        std::clamp(plot.pixelX(x) - plot.rect.left(), 0.0, plot.rect.width() - 1) / stripWidth);
}

std::vector<Strip> stripsOf(const PlotArea& plot, const Curve& curve) {
    std::vector<Strip> strips(stripAt(plot, plot.x.high) + 1);
    double before = qQNaN();
    for (const CurvePoint point : curve) {
        if (!std::isnan(point.u)) {
            const double y = plot.clippedPixel(point.x, point.u).y();
            Strip& strip = strips[stripAt(plot, point.x)];
            strip.heights.include(y);
            strip.travel += std::isnan(before) ? 0 : std::abs(y - before);
            before = y;
        }
    }
    return strips;
}

} // namespace

Curve drawEnvelope(const Plot& plot, const Curve& curve, const QColor& colour) {
    constexpr std::size_t fewestPoints = 100;
    if (curve.size() < fewestPoints) {
        return curve;
    }
    const std::vector<Strip> strips = stripsOf(plot, curve);
    const auto swings = [&](int i) {
        return i >= 0 && i < std::ssize(strips) && strips[i].swings();
    };
    // A strip between two that swing belongs to them, and one alone is a mere spike.
    const auto isCovered = [&](int i) {
        const std::array near{swings(i - 1), swings(i), swings(i + 1)};
        return std::ranges::count(near, true) >= 2 && strips[i].heights != Extremes();
    };

    std::vector<Bar> band;
    Curve upper;
    Curve lower;
    for (int i = 0; i < std::ssize(strips); ++i) {
        if (!isCovered(i)) {
            appendGap(upper);
            appendGap(lower);
            continue;
        }
        const double left = plot.rect.left() + i * stripWidth;
        const QPointF topLeft = plot.valueAt({left, strips[i].heights.least});
        const QPointF bottomRight = plot.valueAt(
            {std::min(left + stripWidth, plot.rect.right()), strips[i].heights.greatest});
        band.push_back({topLeft.x(), bottomRight.x(), bottomRight.y(), topLeft.y()});
        for (const auto& [edge, u] : {std::pair{&upper, topLeft.y()}, {&lower, bottomRight.y()}}) {
            if (!isCovered(i - 1)) {
                edge->push_back({topLeft.x(), u});
            }
            edge->push_back(
                {isCovered(i + 1) ? (topLeft.x() + bottomRight.x()) / 2 : bottomRight.x(), u});
        }
    }
    if (band.empty()) {
        return curve;
    }
    QColor pale = colour;
    pale.setAlphaF(0.25F);
    plot.bars(band, pale);
    plot.line(upper, QPen(colour, thinLineWidth));
    plot.line(lower, QPen(colour, thinLineWidth));

    Curve rest;
    for (std::size_t i = 0; i < curve.size(); ++i) {
        const auto isOutside = [&](std::size_t j) {
            return j < curve.size() && !isCovered(stripAt(plot, curve[j].x));
        };
        if (isOutside(i - 1) || isOutside(i) || isOutside(i + 1)) {
            rest.push_back(curve[i]);
        } else {
            appendGap(rest);
        }
    }
    return rest;
}

} // namespace cutcell
