#pragma once

#include "ui/figure/page/arrangements.h"

namespace cutcell {

/// The logical sizes that a figure for print needs at a width.
struct FigureNeeds {
    QSizeF least;
    double comfortableHeight;
};

FigureNeeds needsOf(const Scene& scene, FigureStyle style, double width);
/// The share of its size that the text of a figure for print keeps: 1 if all has room.
double shareOfTextSize(const Scene& scene, FigureStyle style);

/// A size that is a little short gets smaller text. One that would need less than this is refused.
inline constexpr double leastShareOfTextSize = 0.6;

/// The scene as a figure draws it, and the style with room for its header and its table.
Scene asDrawn(Scene scene);
void widenToHold(FigureStyle& style, const Scene& drawn);

/// How a figure fills a size, given in the units of its device.
struct PageLayout {
    /// On a screen it gives up what does not fit, from `scene` and from `style`.
    PageLayout(QSizeF size, Scene& scene, FigureStyle& style);

    Block blocks;
    double scale = 1; ///< units of the device to a logical pixel
    QRectF content;   ///< within the margins, in logical pixels
    int notesSize = 0;
    int smallestNotes = 0;
    QStringList givenUp;
};

inline constexpr double leastPixelsOfText = 11; ///< on a screen
inline constexpr double noticeHeight = 18;      ///< of the line that says what was given up

inline double figureMargin(const FigureStyle& style) {
    const double usual = style.isSidebar ? 8 : 15;
    return style.isForPrint() ? 4 : usual;
}

} // namespace cutcell
