#pragma once

#include "ui/figure/plot/figure_style.h"
#include "ui/figure/plot/plot_engine.h"
#include "ui/text/number_column.h"

namespace cutcell {

struct AxisStyle {
    enum class Kind { Numbered, Unnumbered, Hidden };

    QString name{};
    Kind kind = Kind::Numbered;
    std::optional<Ticks> ticks{}; ///< in place of round numbers
    double drop = 0;              ///< of an x axis, below its plot
};

/// The main panels share their margins, so that their x axes line up.
struct Margins {
    double left = 60;
    double title = 21; ///< above a plot
};

/// What a panel draws on, in logical pixels. Data go into plots; only text and the cells of tables
/// are painted by hand, the text in front of all plots and the cells behind them.
struct Canvas {
    PlotEngine& engine;
    const Theme& theme;
    Drawing& drawing;
    std::vector<std::function<void(QPainter&)>>& texts; ///< to be painted once the plots are
    Plot sheet; ///< the whole figure as a plot in pixels, for keys and for what joins two plots
    const FigureStyle& figure;
    Margins margins;
    NumberColumn values; ///< writes the runs' values of u
    Lettering lettering = figure.lettering();

    /// Adds a plot with its axes, and records it in the drawing. The name of the y axis stands
    /// beside its numbers if there is room, and otherwise in a line over the plot.
    [[nodiscard]] Plot addPlot(const PlotArea& area, const AxisStyle& x, const AxisStyle& y) const;
    [[nodiscard]] Plot addPlotWithoutAxes(const PlotArea& area) const {
        const AxisStyle hidden{.kind = AxisStyle::Kind::Hidden};
        return addPlot(area, hidden, hidden);
    }

    /// One line of plain text; `alignment` says which of its edges lie at `anchor`. Text wider
    /// than `room` is cut short. Returns where it stands.
    QRectF text(QPointF anchor, Qt::Alignment alignment, const QString& text,
                const TextStyle& style, double room = 1e6) const;
    /// Plain text that wraps, from the top of `area`.
    QRectF paragraph(const QRectF& area, const QString& text, const TextStyle& style) const;
    [[nodiscard]] double heightOfParagraph(const QString& text, const TextStyle& style,
                                           double width) const;

    void box(const QRectF& rect, const QColor& fill, const QColor& outline = {}) const;
    /// On whole device pixels: several times faster than with soft edges.
    void fill(const QRectF& rect, const QColor& colour) const;
};

/// A rectangle of `size` whose edges named by `alignment` lie at `anchor`.
QRectF alignedRect(QPointF anchor, Qt::Alignment alignment, QSizeF size);

inline QRectF squareAt(QPointF centre, double radius) {
    return {centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius};
}

/// Moves stretches, given from left to right, as little as keeps them apart and within `room`.
void spreadOut(std::vector<Interval>& stretches, Interval room);

} // namespace cutcell
