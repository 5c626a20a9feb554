#pragma once

#include "ui/figure/plot/canvas.h"

namespace cutcell {

/// The colours of a map of values: blues within the bounds, reds above and purples below. Beyond
/// the bounds the colour deepens with the logarithm of the excess, so a blow-up shows its growth.
class ColourScale {
public:
    /// A map with lines over it needs soft colours.
    enum class Contrast { Soft, Full };

    /// `reached` holds all values of the map.
    ColourScale(const Theme& theme, const Bounds& bounds, const Extremes& reached,
                Contrast contrast = Contrast::Soft);

    [[nodiscard]] const QGradientStops& stops() const { return m_stops; }
    /// From 0 to 1, or NaN for a NaN. It is inline, since a map asks for many thousands.
    [[nodiscard]] float placeOf(double value) const {
        if (value >= m_bounds.least && value <= m_bounds.greatest) {
            return static_cast<float>(m_placeOfLeast + (value - m_bounds.least) * m_placesPerUnit);
        }
        return placeBeyondBounds(value);
    }
    [[nodiscard]] QColor colourOf(double value) const { return colourAt(placeOf(value)); }
    /// What the colours mean, in one row. The bar between the bounds may take the room that is
    /// left.
    void drawKey(const Canvas& canvas, const QRectF& row, bool fillsRow = false) const;

private:
    // The three parts of the scale. They lie apart, since QCustomPlot rounds a place to 350
    // colours.
    static constexpr Interval belowBounds{0, 0.3};
    static constexpr Interval withinBounds{0.35, 0.65};
    static constexpr Interval aboveBounds{0.7, 1};

    struct KeyTexts {
        QString below; ///< empty if no value lies there
        QString least;
        QString greatest;
        QString above;

        [[nodiscard]] int barCount() const {
            return 1 + (below.isEmpty() ? 0 : 1) + (above.isEmpty() ? 0 : 1);
        }
    };

    [[nodiscard]] KeyTexts keyTexts(bool isBrief) const;
    [[nodiscard]] float placeBeyondBounds(double value) const;
    [[nodiscard]] QColor colourAt(double place) const;
    [[nodiscard]] double depthOf(double value) const;

    QGradientStops m_stops;
    Bounds m_bounds;
    Extremes m_reached;
    double m_deepest;
    double m_placeOfLeast = (withinBounds.low + withinBounds.high) / 2; ///< for constant data
    double m_placesPerUnit = 0;
};

} // namespace cutcell
