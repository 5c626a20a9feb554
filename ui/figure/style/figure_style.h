#pragma once

#include "ui/figure/style/lettering.h"
#include "ui/figure/style/theme.h"

namespace cutcell {

/// What can be left out of a figure.
enum class FigurePart {
    Header, ///< the title, the parameters and the time
    Legend,
    Titles, ///< of the panels
    Labels, ///< words and numbers inside a plot; the axes keep theirs
};
using FigureParts = std::set<FigurePart>;

inline const Names& figurePartNames() {
    static const Names names{"header", "legend", "titles", "labels"};
    return names;
}

struct FigureStyle {
    const Theme* theme = &Theme::light();
    double textScale = 1;
    double lineScale = 1;
    bool showsNotes = false; ///< the slide's text above the plots
    bool isSidebar = false;  ///< one column of panels, without parameters and legend
    QString caption{};       ///< a line on top, for a scene with no title and no notes
    // Frames that share these two have still axes.
    double leastHeaderHeight = 0;
    std::map<Panel, Extremes> leastValueAxes{};
    FigureParts hidden{};
    bool isStill = false;   ///< the step stands still, so the axes need no room for others
    bool isStacked = false; ///< a field stands over the other panels; the figure sets this
    /// The size in logical pixels, where it is given and not chosen to suit the panels. The text
    /// then has one size, and the panels make do with the room that there is.
    std::optional<QSizeF> fixedSize{};

    [[nodiscard]] bool shows(FigurePart part) const { return !hidden.contains(part); }
    [[nodiscard]] Lettering lettering() const { return fixedSize ? letteringInPrint : Lettering(); }
    bool operator==(const FigureStyle&) const = default;
};

/// The logical pixels to a millimetre, for text of this many points.
inline double pixelsPerMillimetre(double fontSize) {
    return letteringInPrint.sizeOfAll / fontSize * 72 / 25.4;
}

} // namespace cutcell
