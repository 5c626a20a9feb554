#pragma once

#include "ui/figure/plot/canvas.h"

namespace cutcell {

/// The runs whose markers stand behind a label.
using NamedRuns = std::vector<Run>;

/// Finds room for labels inside one plot, never on data, a mark or another label. A figure
/// without labels has no room for any.
class LabelPlacer {
public:
    LabelPlacer(const Canvas& canvas, const QRectF& area);

    void keepClear(const QRectF& rect) { m_taken.push_back(rect); }
    /// A curve that is stroked straight from point to point.
    void keepClear(const PlotArea& plot, const Curve& curve);
    [[nodiscard]] bool hasRoomFor(const QRectF& rect) const;

    /// Draws the first of `wordings` for which there is room near `anchor`, and a line to it if
    /// that is far. False if the plot is full.
    bool place(QPointF anchor, const QStringList& wordings, const TextStyle& style,
               const NamedRuns& runs = {});

    /// The same, but only so near that it needs no line.
    bool placeNear(QPointF anchor, const QStringList& wordings, const TextStyle& style,
                   const NamedRuns& runs);

    /// The same, as far to the right as there is room, in an area of one line.
    bool placeAtRight(const QStringList& wordings, const TextStyle& style,
                      const NamedRuns& runs = {});

    /// Draws the name of a region well inside it; not at all if there is no room.
    void placeWithin(const std::function<bool(QPointF)>& isInside, const QString& text,
                     const TextStyle& style);

private:
    [[nodiscard]] std::optional<QRectF> bestPlace(QPointF anchor, QSizeF size) const;
    [[nodiscard]] bool crossesLabel(const QLineF& leader) const;

    void write(const QRectF& rect, const QString& wording, const TextStyle& style,
               const NamedRuns& runs);

    const Canvas& m_canvas;
    QRectF m_area;
    std::vector<QRectF> m_taken;
};

inline QRectF squareAt(QPointF centre, double radius) {
    return {centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius};
}

} // namespace cutcell
