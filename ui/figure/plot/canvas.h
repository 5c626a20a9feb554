#pragma once

#include "ui/figure/plot/plot_engine.h"
#include "ui/figure/style/figure_style.h"

namespace cutcell {

struct AxisStyle {
    enum class Kind { Numbered, Unnumbered, Hidden };

    QString name{};
    Kind kind = Kind::Numbered;
    std::optional<Ticks> ticks{}; ///< in place of round numbers
};

/// The main panels share their margins, so that their x axes line up.
struct Margins {
    double left = 74;
    double title = 22; ///< above a plot
};

/// What a panel draws on, in logical pixels. Data go into plots; only text and the cells of tables
/// are painted by hand, the text in front of all plots and the cells behind them.
struct Canvas {
    PlotEngine& engine;
    const Theme& theme;
    Drawing& drawing;
    std::vector<std::function<void(QPainter&)>>& texts; ///< to be painted once the plots are
    Plot sheet; ///< the whole figure as a plot in pixels, for legends and for what joins two plots
    const FigureStyle& figure;
    Margins margins;
    Lettering lettering = figure.lettering();
    Interval valueAxis{}; ///< for a panel that has one in its PanelType

    /// Adds a plot with its axes, and records it in the drawing.
    [[nodiscard]] Plot addPlot(const PlotArea& area, const AxisStyle& x, const AxisStyle& y) const;
    [[nodiscard]] Plot addPlotWithoutAxes(const PlotArea& area) const {
        const AxisStyle hidden{.kind = AxisStyle::Kind::Hidden};
        return addPlot(area, hidden, hidden);
    }

    /// One line of plain text; `alignment` says which of its edges lie at `anchor`. Text wider
    /// than `room` is set a little smaller if it may be, and then cut short. Returns where it
    /// stands.
    QRectF text(QPointF anchor, Qt::Alignment alignment, QString text, TextStyle style,
                double room = 1e6) const;
    /// The same for what can be done without. It loses its last clauses, or all, rather
    /// than be cut to a stump.
    QRectF remark(QPointF anchor, Qt::Alignment alignment, QString text, const TextStyle& style,
                  double room) const;
    /// The same, reading upward.
    QRectF uprightText(QPointF anchor, Qt::Alignment alignment, const QString& text,
                       const TextStyle& style) const;
    /// Plain text that wraps, from the top of `area`.
    QRectF paragraph(const QRectF& area, const QString& text, TextStyle style) const;

    void box(const QRectF& rect, const QColor& fill, const QColor& outline = {}) const;
    /// On whole device pixels: several times faster than with soft edges.
    void fill(const QRectF& rect, const QColor& colour) const;
};

/// A rectangle of `size` whose edges named by `alignment` lie at `anchor`.
QRectF alignedRect(QPointF anchor, Qt::Alignment alignment, QSizeF size);

} // namespace cutcell
