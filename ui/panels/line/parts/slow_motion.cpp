#include "ui/panels/line/parts/slow_motion.h"

#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/line/parts/close_up.h"

namespace cutcell::line {
namespace {

constexpr int cellsThatSlideIn = 3; // λ ≤ 2 reaches over at most two uncut cells and the small one

/// The row's cells and those that slide into it from the left, all moved by `fraction` of a step.
CellRow slidCells(const Picture& picture, const PlotArea& plot, const CellRow& row,
                  double fraction) {
    const Mesh& mesh = detailsOf(picture).mesh;
    const CloseUp closeUp(picture.scene);
    const bool isCloseUp = plot.panel != "solution";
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
Curve illustration(const Picture& picture, const PlotArea& plot, const CellRow& row,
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
    return stepOutline(pieces, values);
}

/// Null if the selected run has none.
const NextStep* nextStepIn(const Picture& picture) {
    if (selectedRun(picture).failure) {
        return nullptr;
    }
    const auto& next = selectedDetails(picture).nextStep;
    return next ? &*next : nullptr;
}

} // namespace

std::optional<Comparison> drawWithSlowMotion(const Canvas& canvas, const Picture& picture,
                                             const Plot& plot, const CellRow& row,
                                             RunPainter drawRuns) {
    const auto phase = picture.scene.view.slowMotion;
    const NextStep* const next = nextStepIn(picture);
    const bool isThinned =
        std::ranges::any_of(row, [](const CellColumn& column) { return column.cellCount > 1; });
    std::optional<Comparison> drawn;
    if (!phase || next == nullptr || isThinned) {
        drawRuns(canvas, picture, plot, drawn.emplace(picture, plot, row));
        return drawn;
    }
    const SlowMotion motion(*phase);
    const Curve outline = illustration(picture, plot, row, next->advectedAndAveraged, motion);
    if (motion.showsResult) {
        const auto result = [&](int) -> const State& { return next->byScheme; };
        drawRuns(canvas, picture, plot, drawn.emplace(picture, plot, row, result));
    } else {
        const double base = baseOfBars(boundsOfPlot(picture, plot));
        std::vector<Bar> bars;
        for (std::size_t i = 1; i < outline.size(); ++i) {
            if (outline[i].x > outline[i - 1].x) {
                bars.push_back({outline[i - 1].x, outline[i].x, base, outline[i].u});
            }
        }
        plot.behind().bars(bars, canvas.theme.commonBar);
        plot.steps(stepOutline(row, columnExtremes(*selectedRun(picture).state, row)),
                   QPen(canvas.theme.of(picture.scene.selectedRun()), thinLineWidth));
    }
    drawTrace(canvas, plot, Drawing::Trace::illustration, outline,
              QPen(canvas.theme.illustration, motion.showsResult ? thinLineWidth : 3));
    return drawn;
}

QString captionOfSlowMotion(const Picture& picture) {
    constexpr int mostCellsInView = 300;
    const View& view = picture.scene.view;
    const SlowMotion motion(view.slowMotion.value_or(0));
    if (nextStepIn(picture) == nullptr) {
        return Text::tr("only for a sound run of degree 0");
    }
    if (!view.panels.contains("closeup") &&
        picture.scene.problem.cells * view.xZoom.value_or(Interval()).length() > mostCellsInView) {
        return Text::tr("zoom in to see the slow motion");
    }
    if (motion.showsResult) {
        return Text::tr("exact: advected, then averaged");
    }
    return motion.settled > 0 ? Text::tr("exact: averaging over each cell")
                              : Text::tr("exact: sliding by λh");
}

} // namespace cutcell::line
