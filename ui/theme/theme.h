#pragma once

#include "solver/analysis/analysis.h"
#include "ui/scene/scene.h"

#include <QColor>
#include <QFont>
#include <QPalette>

#include <array>

namespace cutcell {

/// Every colour of the program. The runs' are Okabe and Ito's, which colour-blind readers can tell
/// apart.
struct Theme {
    QColor paper;  ///< behind a figure
    QColor chrome; ///< behind the controls
    QColor ink;
    QColor faintInk;
    QColor rule;
    QColor accent;
    QColor alarm;        ///< overshoots, negative weights, the cut
    QColor outOfBounds;  ///< the band beyond the bounds
    QColor shade;        ///< a domain of dependence, a positive weight
    QColor illustration; ///< what slow motion shows between two steps
    std::array<QColor, 3> verdicts;
    std::array<QColor, mostRuns> runs;

    [[nodiscard]] QColor of(Verdict verdict) const {
        return verdicts.at(static_cast<int>(verdict));
    }
    [[nodiscard]] QColor of(const Run& run) const { return runs.at(run.style); }
    [[nodiscard]] QPalette palette() const;

    static const Theme& light();
    static const Theme& dark();
    /// "light" or "dark"; otherwise an InputError.
    static const Theme& named(std::string_view name);
    /// The theme that a widget's palette came from.
    static const Theme& matching(const QPalette& palette);
};

/// A typeface with Greek letters, subscripts and even digits.
QFont labFont(int pixelSize, bool isBold = false);

/// Sets the style, colours and font of all windows. `textScale` is 1 for the usual size.
void applyAppearance(const Theme& theme, double textScale);
/// The text scale that a widget's font came from.
double textScaleOf(const QFont& font);

} // namespace cutcell
