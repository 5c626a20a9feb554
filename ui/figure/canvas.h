#pragma once

#include "ui/figure/drawing.h"
#include "ui/figure/theme.h"

#include <QPainter>

namespace cutcell {

class PlotEngine;

struct TextStyle {
    QColor colour;
    int size = 15;
    bool isBold = false;
};

/// What a panel draws on: a painter in logical pixels, and the record of what has been drawn.
struct Canvas {
    QPainter& painter;
    PlotEngine& engine;
    const Theme& theme;
    Drawing& drawing;
    double lineScale = 1;
    Interval valueAxis{}; ///< for a panel that has one in its PanelType

    [[nodiscard]] static QSizeF textSize(const QString& text, const TextStyle& style);

    /// With as many of four digits as fit into `room`: a number that is cut short would be wrong.
    [[nodiscard]] static QString fittedNumber(double value, const TextStyle& style, double room);

    /// One line of plain text; `alignment` says which of its edges lie at `anchor`. Text wider
    /// than `room` is set a little smaller, and then cut short. Returns where it stands.
    QRectF text(QPointF anchor, Qt::Alignment alignment, QString text, TextStyle style,
                double room = 1e6) const;
    /// Plain text that wraps, from the top of `area`.
    QRectF paragraph(const QRectF& area, const QString& text, TextStyle style) const;

    void line(QPointF from, QPointF to, const QColor& colour, double width = 1,
              Qt::PenStyle style = Qt::SolidLine) const;
    void arrow(QPointF from, QPointF to, const QColor& colour, double width) const;
    void polygon(const QPolygonF& corners, const QColor& fill) const;
    void box(const QRectF& rect, const QColor& fill, const QColor& outline = {}) const;
    /// A large area, on whole device pixels: several times faster than with soft edges.
    void fill(const QRectF& rect, const QColor& colour) const;
};

/// Clips the painter to a rectangle while it lives.
class ClipTo {
public:
    ClipTo(const Canvas& canvas, const QRectF& rect) : m_painter(canvas.painter) {
        m_painter.save();
        m_painter.setClipRect(rect.toRect(), Qt::IntersectClip);
    }
    ~ClipTo() { m_painter.restore(); }
    Q_DISABLE_COPY(ClipTo)

private:
    QPainter& m_painter;
};

/// While it lives, what is drawn is pale if it is out of date.
class FadeIfOld {
public:
    FadeIfOld(const Canvas& canvas, bool isOld) : m_painter(canvas.painter) {
        m_painter.setOpacity(isOld ? opacityOfOld : 1);
    }
    ~FadeIfOld() { m_painter.setOpacity(1); }
    Q_DISABLE_COPY(FadeIfOld)

private:
    QPainter& m_painter;
};

/// A rectangle of `size` whose edges named by `alignment` lie at `anchor`.
QRectF alignedRect(QPointF anchor, Qt::Alignment alignment, QSizeF size);

} // namespace cutcell
