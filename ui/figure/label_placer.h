#pragma once

#include "solver/core/state.h"
#include "ui/figure/canvas.h"

namespace cutcell {

/// Finds room for labels inside one plot: never on another label or a mark, and off the curves
/// where that can be done.
class LabelPlacer {
public:
    LabelPlacer(const Canvas& canvas, const QRectF& area);

    void keepClear(const QRectF& rect) { m_taken.push_back(rect); }
    [[nodiscard]] bool isClear(const QRectF& rect) const {
        return std::ranges::none_of(m_taken,
                                    [&](const QRectF& taken) { return taken.intersects(rect); });
    }
    void avoid(const QPolygonF& curve, double width);

    void avoid(const PlotArea& plot, const Curve& curve, double width);

    /// Draws the first of `wordings` for which there is room near `anchor`, behind the marker of
    /// `run` if one is given. Draws nothing if the plot is full.
    void place(QPointF anchor, const QStringList& wordings, const TextStyle& style,
               const Run* run = nullptr);

    /// Draws the name of a region well inside it; not at all if there is no room.
    void placeWithin(const std::function<bool(QPointF)>& isInside, const QString& text,
                     const TextStyle& style);

private:
    [[nodiscard]] std::optional<QRectF> bestPlace(QPointF anchor, QSizeF size) const;

    const Canvas& m_canvas;
    QRectF m_area;
    std::vector<QRectF> m_taken;
    std::vector<QRectF> m_curves;
};

inline QRectF squareAt(QPointF centre, double radius) {
    return {centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius};
}

} // namespace cutcell
