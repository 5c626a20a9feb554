#pragma once

#include "ui/compute/picture_solver.h"
#include "ui/export/plan/plan.h"
#include "ui/figure/page/figure.h"
#include "ui/figure/typeset/rich_text.h"

namespace cutcell {

/// A slide as written, or later in its animation.
enum class Moment { Start, Telling, End };

struct PlacedFigure {
    Scene scene;
    FigureStyle style;
    QRectF place{};
    Moment moment = Moment::Start;

    bool operator==(const PlacedFigure&) const = default;
};

/// Some lines of notes that are too long to stand over their figure.
struct PlacedNotes {
    static constexpr int textSize = 17; ///< in logical pixels, as over a figure

    UserText notes;
    Interval part; ///< of the laid-out text's height, in logical pixels
    double pixelsPerMillimetre;
    QRectF place{};

    [[nodiscard]] RichText laidOut(const Theme& theme) const;
    bool operator==(const PlacedNotes&) const = default;
};

/// Figures on a page. On paper its lengths are millimetres; otherwise only their ratios count.
struct ExportPage {
    QSizeF size;
    const Theme* theme;
    std::vector<PlacedFigure> figures{};
    std::vector<PlacedNotes> notes{};
    UserText heading{};
    QString number{};

    static constexpr QMarginsF marginsOnPaper{18, 22, 18, 20};

    /// A picture for each figure. Any thread may call it.
    [[nodiscard]] std::vector<Picture> solve(PictureSolver& solver, const Progress& progress) const;
    /// Fills `deviceWidth` units of the device that `figure` has begun.
    void draw(Figure& figure, double deviceWidth, const std::vector<Picture>& pictures) const;

    bool operator==(const ExportPage&) const = default;
};

/// The plan's slides one under the other on `paper`. A slide that plays is followed by two later
/// moments, and a page ends after a question.
std::vector<ExportPage> layOutHandout(const ExportPlan& plan, QSizeF paper);

/// Names a slide with a panel that no page could hold at the plan's size of text. Otherwise empty.
std::string misfitOnPaper(const ExportPlan& plan, QSizeF paper);

} // namespace cutcell
