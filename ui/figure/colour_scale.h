#pragma once

#include "ui/figure/canvas.h"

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
    /// From 0 to 1, or NaN for a NaN.
    [[nodiscard]] float placeOf(double value) const;
    [[nodiscard]] QColor colourOf(double value) const { return colourAt(placeOf(value)); }
    /// What the colours mean, in one row. The bar between the bounds may take the room that is
    /// left.
    void drawKey(const Canvas& canvas, const QRectF& row, bool fillsRow = false) const;

private:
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
    [[nodiscard]] QColor colourAt(double place) const;
    [[nodiscard]] double depthOf(double value) const;

    QGradientStops m_stops;
    Bounds m_bounds;
    Extremes m_reached;
    double m_deepest;
};

} // namespace cutcell
