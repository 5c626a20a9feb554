#include "solver/line/analysis/monotonicity.h"
#include "ui/panels/line/parts/matrix_text.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/run_names.h"
#include "ui/panels/shared/weight_table.h"

#include <numeric>

namespace cutcell::line {
namespace {

constexpr int shownCells = 5;
constexpr double columnNameHeight = 19;

using ColumnWidths = std::array<double, shownCells>;

/// Columns of numbers are equally wide. One of symbols is as wide as its longest.
ColumnWidths columnWidths(const Scene& scene, const Lettering& lettering) {
    ColumnWidths widths{};
    widths.fill(38);
    for (int i = 0; i < shownCells * shownCells && shownForm(scene) == MatrixForm::Symbols; ++i) {
        const QString symbols = matrixSymbols(scene, i / shownCells + offset::farLeft,
                                              i % shownCells + offset::farLeft);
        double& width = widths.at(i % shownCells);
        width = std::max(width, lettering.widthOf(symbols, {{}, smallText, true}) + 6);
    }
    return widths;
}

double widthOfMatrix(const Scene& scene, const Lettering& lettering) {
    const ColumnWidths widths = columnWidths(scene, lettering);
    return std::accumulate(widths.begin(), widths.end(), rowNameWidth + 6);
}

void drawMatrix(const Canvas& canvas, const Picture& picture, const Weights& weights,
                const QRectF& area) {
    const bool areSymbols = shownForm(picture.scene) == MatrixForm::Symbols;
    const ColumnWidths widths = columnWidths(picture.scene, canvas.lettering);
    const double stretch =
        (area.width() - rowNameWidth) / std::accumulate(widths.begin(), widths.end(), 0.0);
    std::array<double, shownCells + 1> edges{area.left() + rowNameWidth};
    for (int column = 0; column < shownCells; ++column) {
        edges.at(column + 1) = edges.at(column) + stretch * widths.at(column);
    }
    const double height = (area.height() - columnNameHeight) / shownCells;
    for (int i = 0; i < shownCells; ++i) {
        const int cell = i + offset::farLeft;
        const bool isSelected = cell == picture.scene.view.selectedCell;
        const QRectF row(area.left(), area.top() + columnNameHeight + i * height, area.width(),
                         height);
        canvas.drawing.cellTargets.push_back({row, cell});
        if (isSelected) {
            canvas.box(row.adjusted(-3, -0.5, 1, 0.5), Qt::transparent, canvas.theme.accent);
        }
        canvas.text({(edges.at(i) + edges.at(i + 1)) / 2, area.top()}, Qt::AlignTop, cellName(cell),
                    {canvas.theme.faintInk, 14});
        canvas.text({row.left(), row.center().y()}, Qt::AlignLeft, cellName(cell),
                    {canvas.theme.ink, 14, isSelected});
        for (int j = 0; j < shownCells; ++j) {
            const QRectF place(edges.at(j) + 1, row.top() + 1.5, edges.at(j + 1) - edges.at(j) - 2,
                               height - 3);
            const double value = matrixValue(picture, weights, cell, j + offset::farLeft);
            const QString entry = matrixEntry(picture, weights, cell, j + offset::farLeft);
            const TextStyle bold{{}, smallText, value < 0};
            const bool isTooLong =
                !areSymbols && canvas.lettering.widthOf(entry, bold) > place.width() - 2;
            drawWeight(canvas, place,
                       isTooLong ? canvas.lettering.fittedNumber(value, bold, place.width() - 2)
                                 : entry,
                       value);
        }
    }
}

/// The scheme's own conditions. The least weight follows if there is room.
std::vector<Condition> conditionsOf(const Picture& picture, const Weights& weights) {
    constexpr std::size_t mostConditions = 4;
    const Scheme& scheme = picture.scene.selectedRun().scheme;
    std::vector<Condition> conditions;
    if (const auto own = lineSchemeOf(scheme).conditions;
        own != nullptr && isPapersSetting(scheme)) {
        conditions = own(picture.scene.problem, scheme,
                         [&](int row, int column) { return weights.nearCut(row, column); });
    }
    if (conditions.size() < mostConditions) {
        conditions.push_back({"", translatable("least weight ≥ 0"), weights.matrix().minCoeff()});
    }
    return conditions;
}

void drawMatrixPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const QRectF body = bodyRect(canvas, area);
    const auto& weights = selectedDetails(picture).analysis->weights;
    const MatrixForm form = shownForm(picture.scene);
    drawPanelTitle(canvas, body, matrixTitle(picture),
                   form == picture.scene.view.get(choice::matrix)
                       ? runLabel(picture.scene.selectedRun(), picture.scene)
                       : Text::tr("this run has no symbols"));
    if (!weights) {
        canvas.paragraph(body, explainNoWeights(), {canvas.theme.ink});
        return;
    }

    const std::vector<Condition> conditions = conditionsOf(picture, *weights);
    const double conditionsHeight = conditionHeight * static_cast<double>(conditions.size());
    // The sum and the conclusion have lines to spare, so that the matrix mostly holds still.
    const auto roomFor = [&](const QString& text, const TextStyle& style) {
        return std::max(37.0, canvas.heightOfParagraph(text, style, body.width()));
    };
    const TextStyle ofUpdate{canvas.theme.accent, smallText};
    const TextStyle ofConclusion{canvas.theme.ink, smallText, true};
    const QString update = updateText(picture, *weights);
    const QString conclusion = conclusionOf(selectedAnalysis(picture));
    const double updateHeight =
        std::max(roomFor(update, ofUpdate), conditions.size() == 1 ? 73.0 : 55.0);
    const double conclusionHeight = roomFor(conclusion, ofConclusion);
    const double matrixHeight =
        std::min(210.0, body.height() - updateHeight - conditionsHeight - conclusionHeight - 8);
    QRectF part(body.topLeft(), QSizeF(body.width(), matrixHeight));
    const auto next = [&](double height, double gap = 0) {
        return part = {body.left(), part.bottom() + gap, body.width(), height};
    };

    drawMatrix(canvas, picture, *weights, part);
    canvas.paragraph(next(updateHeight, 5), update, ofUpdate);
    if (!canvas.figure.shows(FigurePart::Verdicts)) {
        return;
    }
    for (const Condition& condition : conditions) {
        drawCondition(canvas, condition, next(conditionHeight));
    }
    canvas.paragraph(next(conclusionHeight, 3), conclusion, ofConclusion);
}

QString explainNoCounterexample(NoCounterexample reason) {
    switch (reason) {
    case NoCounterexample::IsMonotone:
        return Text::tr("This run is monotone: no data can make it overshoot.");
    case NoCounterexample::HasNoWeights:
        return explainNoWeights();
    case NoCounterexample::IsRoundOff:
        return Text::tr("The most negative weight is of round-off's size, so its overshoot would "
                        "be too small to count.");
    case NoCounterexample::IsPremerged:
        return Text::tr("This run pre-merges its initial data, which would undo the data that "
                        "expose the negative weight.");
    }
    return {};
}

PanelCommand::Outcome copyAsLatex(const Picture& picture) {
    const auto& weights = selectedDetails(picture).analysis->weights;
    if (!weights) {
        return {explainNoWeights()};
    }
    return {.notice = Text::tr("Copied as a LaTeX array, for math mode with amsmath."),
            .forClipboard = matrixAsLatex(picture, *weights)};
}

PanelCommand::Outcome showOvershoot(const Picture& picture) {
    const AnalyzedRun run = selectedAnalysis(picture);
    if (run.analysis.isPending) {
        return {};
    }
    const auto found = findCounterexample(run.problem, run.scheme, run.analysis);
    if (const auto* const reason = std::get_if<NoCounterexample>(&found)) {
        return {explainNoCounterexample(*reason)};
    }
    const auto change = [example = std::get<Counterexample>(found)](Scene& scene) {
        scene.problem.drawn = example.data;
        scene.steps = scene.lastStep() == 0 ? std::nullopt : scene.steps;
        scene.showStep(1);
        scene.selectedRun().hidden = false;
        scene.view.selectedCell = std::clamp(Mesh(scene.problem).offsetOf(example.cell),
                                             offset::farLeft, offset::farRight);
        scene.view.resetZoom();
    };
    return {.change = change, .undoName = Text::tr("show an overshoot")};
}

} // namespace

PanelType matrixPanel() {
    const PanelCommand latex{translatable("Copy LaTeX"), copyAsLatex,
                             translatable("Copy the matrix as La&TeX")};
    const PanelCommand showMe{
        translatable("Show me"), showOvershoot, translatable("Show &me an overshoot"), Qt::Key_M,
        translatable("Set initial data that expose the selected run's most negative weight  (M)")};
    return {.panel = "matrix",
            .title = translatable("Matrix"),
            .key = Qt::Key_4,
            .place = PanelPlace::Side,
            .height = 335,
            .draw = drawMatrixPanel,
            .least = {.widthFor = widthOfMatrix},
            .viewKeys = {choice::matrix.key},
            .tab = translatable("Monotonicity"),
            .choosers = {{&choice::matrix, translatable("Form of the matrix"),
                          [](const Scene&) { return matrixTitles(); }}},
            .commands = {latex, showMe}};
}

} // namespace cutcell::line
