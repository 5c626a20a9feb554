#pragma once

#include "ui/scene/scene.h"

#include <QPolygonF>
#include <QRectF>

namespace cutcell {

enum class Spacing { Linear, Logarithmic };

/// Where a plot lies in the figure, and which values it spans.
struct PlotArea {
    Panel panel;
    QRectF rect;
    Interval x;
    Interval y;
    std::vector<int> runs{}; ///< those that it shows
    Spacing xSpacing = Spacing::Linear;
    Spacing ySpacing = Spacing::Linear;

    [[nodiscard]] double pixelX(double value) const;
    [[nodiscard]] double pixelY(double value) const;
    [[nodiscard]] QPointF pixel(double atX, double atY) const { return {pixelX(atX), pixelY(atY)}; }
    /// No further than a little outside.
    [[nodiscard]] QPointF clippedPixel(double atX, double atY) const {
        return {std::clamp(pixelX(atX), rect.left() - 20, rect.right() + 20),
                std::clamp(pixelY(atY), rect.top() - 20, rect.bottom() + 20)};
    }
    /// The value at the nearest point of the plot.
    [[nodiscard]] QPointF valueInside(QPointF point) const {
        return valueAt({std::clamp(point.x(), rect.left(), rect.right()),
                        std::clamp(point.y(), rect.top(), rect.bottom())});
    }
    [[nodiscard]] QPointF valueAt(QPointF point) const;
};

/// What a Figure has put where, in its logical pixels. The mouse and the tests both go by it.
struct Drawing {
    struct Label {
        QString text;
        QRectF rect;
        int size;
    };
    /// A run's curve, as stroked.
    struct Trace {
        static constexpr int illustration = -1; ///< of slow motion
        static constexpr int agreement = -2;    ///< the dark line

        Panel panel;
        int run;
        QPolygonF points;
    };
    struct Mark {
        enum class Kind { SmallCell, Overshoot, Undershoot, AboveScale, BelowScale, MapPoint };
        Kind kind;
        Panel panel;
        int run;
        double value;
        QPointF position;
    };
    /// A click here selects a cell near the cut.
    struct CellTarget {
        QRectF rect;
        int cellOffset;
    };

    std::vector<std::pair<Panel, QRectF>> panels;
    std::vector<PlotArea> plots;
    std::vector<Label> labels;
    QStringList textsCutShort;       ///< as they would have read
    std::vector<QStringList> yTicks; ///< the numbers on each y axis
    std::vector<Trace> traces;
    std::vector<Mark> marks;
    std::vector<CellTarget> cellTargets;
    std::vector<std::pair<int, QRectF>> runTargets; ///< a click there selects the run

    [[nodiscard]] std::optional<Panel> panelAt(QPointF point) const;
    [[nodiscard]] const PlotArea* plotAt(QPointF point) const;
    [[nodiscard]] std::optional<int> runTargetAt(QPointF point) const;
    [[nodiscard]] std::optional<int> cellTargetAt(QPointF point) const;
};

} // namespace cutcell
