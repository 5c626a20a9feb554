#include "ui/figure/plot/colour_scale.h"

#include "ui/text/text.h"

#include <numbers>

namespace cutcell {

ColourScale::ColourScale(const Theme& theme, const Bounds& bounds, const Extremes& reached,
                         Contrast contrast)
    : m_bounds(bounds), m_reached(reached),
      m_deepest(std::max({std::numbers::ln2, depthOf(reached.least), depthOf(reached.greatest)})) {
    if (const double spread = bounds.greatest - bounds.least;
        spread > std::numeric_limits<double>::min()) {
        m_placeOfLeast = withinBounds.low;
        m_placesPerUnit = withinBounds.length() / spread;
    }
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
    const bool isFull = contrast == Contrast::Full;
    add(belowBounds, theme.undershoot, theme.tint(theme.undershoot, isFull ? 0.25 : 0.5));
    add(withinBounds, theme.lens, theme.tint(theme.runs.front(), isFull ? 1 : 0.7));
    add(aboveBounds, theme.tint(theme.alarm, 0.5), theme.alarm);
}

double ColourScale::depthOf(double value) const {
    const double spread = m_bounds.greatest - m_bounds.least;
    return std::log1p(std::abs(m_bounds.excess(value)) / std::max(spread, 1e-100));
}

float ColourScale::placeBeyondBounds(double value) const {
    if (std::isnan(value)) {
        return std::numeric_limits<float>::quiet_NaN();
    }
    if (const double excess = m_bounds.excess(value); excess != 0) {
        const double depth = depthOf(value) / m_deepest;
        return static_cast<float>(excess > 0 ? std::lerp(aboveBounds.low, aboveBounds.high, depth)
                                             : std::lerp(belowBounds.high, belowBounds.low, depth));
    }
    // It is beyond them only by round-off.
    const double toNearest = std::clamp(value, m_bounds.least, m_bounds.greatest) - m_bounds.least;
    return static_cast<float>(m_placeOfLeast + toNearest * m_placesPerUnit);
}

QColor ColourScale::colourAt(double place) const {
    const auto above = std::ranges::lower_bound(m_stops.begin() + 1, m_stops.end() - 1, place, {},
                                                &QGradientStop::first);
    const auto& [start, colour] = *(above - 1);
    return above->first > start
               ? mixed(colour, above->second, (place - start) / (above->first - start))
               : colour;
}

ColourScale::KeyTexts ColourScale::keyTexts(bool isBrief) const {
    const auto number = [isBrief](double value, double landmark) {
        const bool isFar = std::abs(value - landmark) > 0.1 * std::abs(value);
        return shortNumber(value, isBrief && isFar ? 2 : digitsApartFrom(landmark, value));
    };
    const bool isNextToZero =
        m_bounds.least != 0 && std::abs(m_bounds.least) < 1e-6 * m_bounds.greatest;
    const QString least = isNextToZero ? "≈ 0" : number(m_bounds.least, m_bounds.greatest);
    const QString greatest = number(m_bounds.greatest, m_bounds.least);
    return {.below = m_bounds.excess(m_reached.least) < 0
                         ? "▼ " + number(m_reached.least, m_bounds.least)
                         : QString(),
            .least = isBrief ? least : Text::tr("min %1").arg(least),
            .greatest = isBrief ? greatest : Text::tr("max %1").arg(greatest),
            .above = m_bounds.excess(m_reached.greatest) > 0
                         ? "▲ " + number(m_reached.greatest, m_bounds.greatest)
                         : QString()};
}

void ColourScale::drawKey(const Canvas& canvas, const QRectF& row, bool fillsRow) const {
    constexpr double gap = 5;
    constexpr double roomForNumbers = 290; // with both excesses, so that the bar holds still
    const auto roomForEachBar = [&](const KeyTexts& texts) {
        const double written = canvas.lettering.widthOf(
            texts.below + texts.least + texts.greatest + texts.above, {{}, 14, true});
        return (row.width() - written) / texts.barCount() - 2 * gap;
    };
    const double usualBar = row.width() > 500 ? 44 : 22;
    const KeyTexts texts = keyTexts(roomForEachBar(keyTexts(false)) < usualBar / 2);
    const double shortBar = std::clamp(roomForEachBar(texts), 6.0, usualBar);
    const double longest = shortBar + texts.barCount() * (roomForEachBar(texts) - shortBar);
    const double longBar =
        fillsRow
            ? std::max(shortBar, std::min(longest, row.width() - roomForNumbers - 2 * usualBar))
            : shortBar;
    QPointF next(row.left(), row.center().y());
    const auto write = [&](const QString& text, const TextStyle& style) {
        next.setX(
            canvas.text(next, Qt::AlignLeft, text, style, std::max(row.right() - next.x(), 0.0))
                .right() +
            gap);
    };
    const auto drawBar = [&](double from, double to, double width) {
        const QRectF bar = alignedRect(next, Qt::AlignLeft, {width, 12});
        const int shades = std::max(11, qRound(width / 4));
        std::vector<Tile> tiles;
        tiles.reserve(shades);
        for (int i = 0; i < shades; ++i) {
            tiles.push_back({bar.adjusted(i * width / shades, 0, 0, 0),
                             colourAt(std::lerp(from, to, i / (shades - 1.0)))});
        }
        canvas.sheet.tiles(tiles);
        canvas.sheet.polygon(QPolygonF(bar), {}, QPen(canvas.theme.rule, 0.8));
        next.rx() += width + gap;
    };
    const Theme& theme = canvas.theme;
    if (!texts.below.isEmpty()) {
        write(texts.below, {theme.undershoot, 14, true});
        drawBar(placeOf(m_reached.least), belowBounds.high, shortBar);
    }
    write(texts.least, {theme.ink, 14});
    drawBar(withinBounds.low, withinBounds.high, longBar);
    write(texts.greatest, {theme.ink, 14});
    if (!texts.above.isEmpty()) {
        drawBar(aboveBounds.low, placeOf(m_reached.greatest), shortBar);
        write(texts.above, {theme.alarm, 14, true});
    }
}

} // namespace cutcell
