#pragma once

#include "ui/figure/style/theme.h"
#include "ui/figure/typeset/lettering.h"
#include "ui/scene/view.h"

namespace cutcell {

/// The u axis of the plots of averages.
struct ValueAxis {
    Extremes range{};
    bool namesUndershoot = false; ///< there is room for that under the data

    bool operator==(const ValueAxis&) const = default;
};

/// What the pictures of a sequence need, taken together. Frames that share it hold still.
struct HeldRoom {
    ValueAxis axis{};
    int decimals = 0;
    double parametersWidth = 0;
    double nameWidth = 0;
    double valueWidth = 0;

    bool operator==(const HeldRoom&) const = default;
};

struct FigureStyle {
    const Theme* theme = &Theme::light();
    double textScale = 1;
    double lineScale = 1;
    bool showsNotes = false; ///< the slide's text above the plots
    bool isSidebar = false;  ///< one column of panels, without header and table
    bool isOnScreen = false; ///< rather than make its text tiny, it gives up panels
    bool isStill = true;     ///< the step stands still, so the axes need no room for later ones
    FigureParts hidden{};
    HeldRoom held{};
    /// The size in logical pixels, where it is given and not chosen to suit the panels.
    std::optional<QSizeF> fixedSize{};

    void hideAlso(const FigureParts& parts) { hidden.insert(parts.begin(), parts.end()); }
    [[nodiscard]] bool shows(FigurePart part) const { return !hidden.contains(part); }
    [[nodiscard]] bool isForPrint() const { return fixedSize.has_value(); }
    [[nodiscard]] Lettering lettering() const { return {.isUniform = isForPrint()}; }

    bool operator==(const FigureStyle&) const = default;
};

/// The logical pixels to a millimetre, for text of this many points.
inline double pixelsPerMillimetre(double fontSize) {
    return smallText / fontSize * 72 / 25.4;
}

} // namespace cutcell
