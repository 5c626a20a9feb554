#include "ui/figure/colour_scale.h"

#include "ui/figure/text.h"

#include <numbers>

namespace cutcell {
namespace {

// The three parts of the scale. They lie apart, since QCustomPlot rounds a place to 350 colours.
constexpr Interval belowBounds{0, 0.3};
constexpr Interval withinBounds{0.35, 0.65};
constexpr Interval aboveBounds{0.7, 1};

} // namespace

ColourScale::ColourScale(const Theme& theme, const Bounds& bounds, const Extremes& reached,
                         double depthOfBlue)
    : m_bounds(bounds), m_reached(reached),
      m_deepest(std::max({std::numbers::ln2, depthOf(reached.least), depthOf(reached.greatest)})) {
    const auto add = [&](Interval part, const QColor& low, const QColor& high) {
        m_stops << QGradientStop(std::max(0.0, part.low - 0.01), low)
                << QGradientStop(part.low, low) << QGradientStop(part.high, high)
                << QGradientStop(std::min(1.0, part.high + 0.01), high);
    };
    if (theme.isGrey) { // the darker, the higher
        add(belowBounds, theme.paper, theme.paper);
        add(withinBounds, theme.tint(theme.ink, 0.13), theme.tint(theme.ink, 0.45));
        add(aboveBounds, theme.tint(theme.ink, 0.72), theme.ink);
        return;
    }
    add(belowBounds, theme.undershoot, theme.tint(theme.undershoot, 0.5));
    add(withinBounds, theme.lens, theme.tint(theme.runs.front(), depthOfBlue));
    add(aboveBounds, theme.tint(theme.alarm, 0.5), theme.alarm);
}

double ColourScale::depthOf(double value) const {
    const double spread = m_bounds.greatest - m_bounds.least;
    return std::log1p(std::abs(m_bounds.excess(value)) / std::max(spread, 1e-100));
}

float ColourScale::placeOf(double value) const {
    if (std::isnan(value)) {
        return std::numeric_limits<float>::quiet_NaN();
    }
    if (const double excess = m_bounds.excess(value); excess != 0) {
        const double depth = depthOf(value) / m_deepest;
        return static_cast<float>(excess > 0 ? std::lerp(aboveBounds.low, aboveBounds.high, depth)
                                             : std::lerp(belowBounds.high, belowBounds.low, depth));
    }
    const double spread = m_bounds.greatest - m_bounds.least;
    const double share = spread > 0 ? std::clamp((value - m_bounds.least) / spread, 0.0, 1.0) : 0.5;
    return static_cast<float>(std::lerp(withinBounds.low, withinBounds.high, share));
}

QColor ColourScale::colourAt(double place) const {
    const auto above = std::ranges::lower_bound(m_stops.begin() + 1, m_stops.end() - 1, place, {},
                                                &QGradientStop::first);
    const auto& [start, colour] = *(above - 1);
    return above->first > start
               ? mixed(colour, above->second, (place - start) / (above->first - start))
               : colour;
}

void ColourScale::drawKey(const Canvas& canvas, const QRectF& row, bool fillsRow) const {
    const double shortBar = row.width() > 500 ? 44 : 22;
    constexpr double roomForNumbers = 290; // with both excesses, so that the bar holds still
    const double longBar =
        fillsRow ? std::max(shortBar, row.width() - roomForNumbers - 2 * shortBar) : shortBar;
    QPointF next(row.left(), row.center().y());
    const auto write = [&](const QString& text, const TextStyle& style) {
        next.setX(
            canvas.text(next, Qt::AlignLeft, text, style, std::max(row.right() - next.x(), 0.0))
                .right() +
            5);
    };
    const auto drawBar = [&](double from, double to, double barWidth) {
        const int shades = std::max(11, qRound(barWidth / 4));
        const QRectF bar = alignedRect(next, Qt::AlignLeft, {barWidth, 12});
        std::vector<Tile> tiles;
        tiles.reserve(shades);
        for (int i = 0; i < shades; ++i) {
            tiles.push_back({bar.adjusted(i * barWidth / shades, 0, 0, 0),
                             colourAt(std::lerp(from, to, i / (shades - 1.0)))});
        }
        canvas.sheet.tiles(tiles);
        canvas.sheet.polygon(QPolygonF(bar), {}, QPen(canvas.theme.rule, 0.8));
        next.rx() += barWidth + 5;
    };
    const Theme& theme = canvas.theme;
    if (m_bounds.excess(m_reached.least) < 0) {
        write("▼ " + shortNumber(m_reached.least, digitsApartFrom(m_bounds.least, m_reached.least)),
              {theme.undershoot, 14, true});
        drawBar(placeOf(m_reached.least), belowBounds.high, shortBar);
    }
    write(Text::tr("min %1").arg(
              shortNumber(m_bounds.least, digitsApartFrom(m_bounds.greatest, m_bounds.least))),
          {theme.ink, 14});
    drawBar(withinBounds.low, withinBounds.high, longBar);
    write(Text::tr("max %1").arg(
              shortNumber(m_bounds.greatest, digitsApartFrom(m_bounds.least, m_bounds.greatest))),
          {theme.ink, 14});
    if (m_bounds.excess(m_reached.greatest) > 0) {
        drawBar(aboveBounds.low, placeOf(m_reached.greatest), shortBar);
        write("▲ " + shortNumber(m_reached.greatest,
                                 digitsApartFrom(m_bounds.greatest, m_reached.greatest)),
              {theme.alarm, 14, true});
    }
}

} // namespace cutcell
