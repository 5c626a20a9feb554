#pragma once

#include "ui/figure/page/page_layout.h"

namespace cutcell {

/// Makes room in the style for the header, the table and the axes that `picture` needs.
void widenToHold(FigureStyle& style, const Picture& picture);

/// Draws a picture, for the window and for every export alike. It lays the panels out at a logical
/// size and scales the painter, so that 1280×720 and 3840×2160 look the same.
class Figure {
public:
    /// Fills `device`, whose size in its own units is `size`. False if it cannot be painted on.
    bool paint(QPaintDevice& device, QSizeF size, const Picture& picture,
               const FigureStyle& style = {});

    /// The same in parts, for a device with pages.
    bool begin(QPaintDevice& device) { return m_engine.begin(device); }
    void draw(QSizeF size, const Picture& picture, FigureStyle style);
    QPainter& painter() { return m_engine.painter(); }
    bool end() { return m_engine.end(); }

    /// What was drawn last, in logical pixels, each of which is scale() units of the device.
    [[nodiscard]] const Drawing& drawing() const { return m_drawing; }
    [[nodiscard]] double scale() const { return m_scale; }

private:
    PlotEngine m_engine;
    Drawing m_drawing;
    double m_scale = 1;
};

/// What a picture shows, in sentences for a reader who cannot see it.
QString descriptionOf(const Picture& picture, const Drawing& drawing);

} // namespace cutcell
