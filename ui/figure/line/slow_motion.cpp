#include "ui/figure/line/slow_motion.h"

#include "ui/figure/label_placer.h"
#include "ui/figure/line/averages_plot.h"
#include "ui/figure/line/close_up.h"
#include "ui/figure/text.h"

namespace cutcell {
namespace {

constexpr int cellsThatSlideIn = 3; // λ ≤ 2 reaches over at most two uncut cells and the small one

/// The row's cells and those that slide into it from the left, all moved by `fraction` of a step.
CellRow slidCells(const Picture& picture, const PlotArea& plot, const CellRow& row,
                  double fraction) {
    const Mesh& mesh = lineFrame(picture).mesh;
    const CloseUp closeUp(picture.scene);
    const bool isCloseUp = plot.panel == Panel("closeup");
    CellRow cells = row;
    for (int i = 0; i < cellsThatSlideIn; ++i) {
        const int cell = mesh.wrap(cells.front().firstCell - 1);
        const double right = cells.front().left;
        cells.insert(cells.begin(), {right - (isCloseUp ? mesh.span(cell).width : mesh.width(cell)),
                                     right, cell, 1, false});
    }
    const double shift =
        fraction *
        (isCloseUp ? closeUp.lambda : picture.scene.problem.lambda / mesh.backgroundCells());
    for (CellColumn& cell : cells) {
        cell.left += shift;
        cell.right += shift;
    }
    return cells;
}

/// Each overlap of a slid cell with a mesh cell goes from its own value to that cell's average.
QPolygonF illustration(const Picture& picture, const PlotArea& plot, const CellRow& row,
                       const State& averaged, SlowMotion motion) {
    const State& before = *selectedRun(picture).state;
    const CellRow slid = slidCells(picture, plot, row, motion.slid);
    CellRow pieces;
    std::vector<Extremes> values;
    for (auto source = slid.begin(), target = row.begin();
         source != slid.end() && target != row.end();) {
        const double left = std::max(source->left, target->left);
        const double right = std::min(source->right, target->right);
        if (right > left) {
            const double value =
                std::lerp(before(source->firstCell), averaged(target->firstCell), motion.settled);
            pieces.push_back({left, right, target->firstCell, 1, false});
            values.push_back({value, value});
        }
        if (source->right < target->right) {
            ++source;
        } else {
            ++target;
        }
    }
    return pieces.empty() ? QPolygonF() : stepOutline(plot, pieces, values);
}

QString captionOf(SlowMotion motion) {
    if (motion.showsResult) {
        return Text::tr("Grey: advected, then averaged. Colour: the scheme.");
    }
    return motion.settled > 0 ? Text::tr("Illustration: averaging over each cell")
                              : Text::tr("Illustration: sliding by λh");
}

} // namespace

void drawSlowMotion(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                    const CellRow& row, SlowMotion motion) {
    LabelPlacer labels(canvas, plot.rect);
    const auto caption = [&](const QString& text) {
        if (plot.panel == *picture.scene.view.panels.begin()) {
            labels.place(plot.rect.topLeft(), {text}, {canvas.theme.ink, 15, true});
        }
    };
    const auto& next = lineFrame(picture).nextStep;
    const bool isThinned =
        std::ranges::any_of(row, [](const CellColumn& column) { return column.cellCount > 1; });
    if (!next || isThinned) {
        caption(next ? Text::tr("Zoom in to see the slow motion")
                     : Text::tr("Slow motion needs a run of degree 0 that has not blown up"));
        drawRuns(canvas, picture, plot, row, labels);
        return;
    }
    caption(captionOf(motion));
    {
        const ClipTo clip(canvas, plot.rect);
        const Run& run = picture.scene.selectedRun();
        const QPolygonF outline =
            illustration(picture, plot, row, next->advectedAndAveraged, motion);
        if (!motion.showsResult) {
            strokeSteps(canvas,
                        stepOutline(plot, row, columnExtremes(*selectedRun(picture).state, row)),
                        canvas.theme.of(run), 1.5);
        }
        strokeSteps(canvas, outline, canvas.theme.illustration, 8 * canvas.lineScale);
        canvas.drawing.traces.push_back({plot.panel, -1, outline, 8});
    }
    if (motion.showsResult) {
        LineFrame after = lineFrame(picture);
        after.runs[picture.scene.view.selectedRun].state =
            std::make_shared<const State>(next->byScheme);
        drawRuns(canvas, {picture.scene, std::make_shared<const LineFrame>(std::move(after))}, plot,
                 row, labels);
    }
}

} // namespace cutcell
