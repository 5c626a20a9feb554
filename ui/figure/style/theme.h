#pragma once

#include "ui/scene/scene.h"

#include <QColor>
#include <QEvent>
#include <QFont>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

namespace cutcell {

/// Every colour of the program. The runs' are Okabe and Ito's, which colour-blind readers can tell
/// apart.
struct Theme {
    std::string_view name;
    QColor paper;  ///< behind a figure
    QColor chrome; ///< behind the controls
    QColor ink;
    QColor faintInk;
    QColor rule;
    QColor accent;
    QColor alarm;        ///< overshoots, negative weights, the cut
    QColor undershoot;   ///< on a colour map, where no arrow tells it from an overshoot
    QColor outOfBounds;  ///< behind a negative weight
    QColor commonBar;    ///< under runs that agree
    QColor lens;         ///< what the close-up magnifies
    QColor shade;        ///< a domain of dependence, a positive weight
    QColor illustration; ///< the exact solution, and what slow motion shows of it
    QColor solid;        ///< the ramp
    std::array<QColor, 3> verdicts;
    std::array<QColor, mostRuns> runs;
    bool isGrey = false; ///< then dashes, hatching and markers tell the runs apart

    [[nodiscard]] QColor of(Verdict verdict) const {
        return verdicts.at(static_cast<int>(verdict));
    }
    [[nodiscard]] QColor of(const Run& run) const { return runs.at(run.style); }
    /// For a run among others.
    [[nodiscard]] QPen penOf(const Run& run, double width) const;
    /// An opaque mixture of paper and the share `strength` of a colour.
    [[nodiscard]] QColor tint(const QColor& colour, double strength) const;
    [[nodiscard]] QPalette palette() const;

    static const Theme& light();
    static const Theme& dark();
    static const Theme& print();
    /// An InputError for a name that is not among themeNames().
    static const Theme& named(std::string_view name);
    /// The theme that a widget's palette came from.
    static const Theme& matching(const QPalette& palette);
};

const Names& themeNames();

/// The opaque colour that lies the part `share` of the way from one to the other.
QColor mixed(const QColor& from, const QColor& to, double share);

/// How pale a result is drawn while it is out of date.
inline constexpr float opacityOfOld = 0.3F;

/// Sets the style and colours of all windows, and sends them a textScaleChange(). `textScale` is 1
/// for the usual size.
void applyAppearance(const Theme& theme, double textScale);
double chosenTextScale();
QEvent::Type textScaleChange();

/// The font of the chosen size, or the largest with which all controls fit into a window of `size`.
QFont fontThatFits(QSize size);

/// The shape that stands for a run, about the origin with a radius near 1. Triangles mark
/// overshoots, and a cross before a number would read as a sign.
const QPainterPath& markerShape(const Run& run);
const QPainterPath& dotShape();
/// For a value that leaves a plot. It points up for the side +1, and down for −1.
QPainterPath arrowShape(int side);

/// The run's marker, for a list.
void drawRunSwatch(QPainter& painter, const Theme& theme, const Run& run, const QRectF& area);

} // namespace cutcell
