#pragma once

#include "ui/figure/panel_table.h"
#include "ui/figure/plot_engine.h"

#include <map>

namespace cutcell {

/// The measures of a figure that depend on what it shows. Frames that share one have still axes.
struct Framing {
    double headerHeight = 0;
    std::map<Panel, Extremes> valueAxes;

    void include(const Framing& other);
};

struct FigureStyle {
    const Theme* theme = &Theme::light();
    double textScale = 1;
    double lineScale = 1;
    bool showsNotes = false; ///< the slide's text above the plots
    bool isSidebar = false;  ///< one column of panels, without parameters and legend
    QString caption{};       ///< a line on top, for a scene with no title and no notes
    Framing framing{};       ///< widens that of the picture itself
};

Framing framingOf(QSizeF size, const Picture& picture, const FigureStyle& style);

/// Draws a picture, for the window and for every export alike. It lays the panels out at a logical
/// size and scales the painter, so that 1280×720 and 3840×2160 look the same.
class Figure {
public:
    /// Fills `device`, whose size in its own units is `size`. False if it cannot be painted on.
    bool paint(QPaintDevice& device, QSizeF size, const Picture& picture,
               const FigureStyle& style = {});

    /// The same in parts, for a device with pages.
    bool begin(QPaintDevice& device) { return m_engine.begin(device); }
    void draw(QSizeF size, const Picture& picture, const FigureStyle& style);
    bool end() { return m_engine.painter().end(); }

    /// What was drawn last, in logical pixels, each of which is scale() units of the device.
    [[nodiscard]] const Drawing& drawing() const { return m_drawing; }
    [[nodiscard]] double scale() const { return m_scale; }

private:
    PlotEngine m_engine;
    Drawing m_drawing;
    double m_scale = 1;
};

} // namespace cutcell
