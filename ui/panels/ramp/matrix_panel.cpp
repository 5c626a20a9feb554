#include "ui/panels/panel_parts.h"
#include "ui/panels/ramp/parts/ramp_picture.h"
#include "ui/panels/run_names.h"
#include "ui/panels/shared/weight_table.h"

namespace cutcell::ramp {
namespace {

constexpr double headingHeight = 19;

/// The rows of L, T and P. W is the cell west of P; all other cells share a column.
void drawRows(const Canvas& canvas, const Picture& picture, const Stencil& stencil, Cell t,
              const QRectF& area) {
    const Mesh& mesh = meshOf(picture);
    const std::array cells{t.west(), t, t.north()};
    const std::array sources{t.west(), t, t.north(), t.north().west()};
    const QStringList headings{"L", "T", "P", Text::tr("W of P"), Text::tr("others")};
    const QSizeF size((area.width() - rowNameWidth) / static_cast<double>(headings.size()),
                      (area.height() - headingHeight) / cells.size());
    const auto placeOf = [&](int row, int column) {
        return QRectF(area.topLeft() + QPointF(rowNameWidth + column * size.width(),
                                               headingHeight + row * size.height()),
                      size)
            .adjusted(1, 1.5, -1, -1.5);
    };
    for (int column = 0; column < headings.size(); ++column) {
        canvas.text({placeOf(0, column).center().x(), area.top()}, Qt::AlignTop, headings[column],
                    {canvas.theme.faintInk, 14});
    }
    for (int row = 0; row < std::ssize(cells); ++row) {
        std::array<double, sources.size() + 1> weights{};
        for (const auto& [source, weight] : withoutRoundOff(stencil.rowOf(cells.at(row)))) {
            weights.at(std::ranges::find(sources, source) - sources.begin()) += weight;
        }
        const QRectF whole(area.left(), placeOf(row, 0).top() - 1.5, area.width(), size.height());
        const bool isSelected = cells.at(row) == selectedCellOf(picture);
        canvas.drawing.cellTargets.push_back({whole, row - 1});
        if (isSelected) {
            canvas.box(whole.adjusted(-3, -0.5, 1, 0.5), Qt::transparent, canvas.theme.accent);
        }
        canvas.text({whole.left() + 4, whole.center().y()}, Qt::AlignLeft,
                    letterOf(cells.at(row), mesh), {canvas.theme.ink, 15, isSelected});
        for (int column = 0; column < std::ssize(weights); ++column) {
            const double weight = weights.at(column);
            drawWeight(canvas, placeOf(row, column),
                       canvas.lettering.fittedNumber(weight, {{}, 14, true}, size.width() - 10),
                       weight);
        }
    }
}

/// Of the two halves of 0 ≤ η ≤ 1, the one with less to spare on any triangle.
Condition nearerLimitOf(const EtaRule& rule, const Scene& scene) {
    Extremes eta;
    for (const SmallCell cell : scene.model->smallCellsOf(scene.problem)) {
        eta.include(rule.valueOn(cell));
    }
    return eta.least < 1 - eta.greatest
               ? Condition{"II", translatable("η ≥ 0"), eta.least}
               : Condition{"III", translatable("1 − η ≥ 0"), 1 - eta.greatest};
}

/// Read off the mesh, for the schemes whose window is known; and the least weight. The numerals are
/// those of the line's inequalities.
std::vector<Condition> rampConditions(const Picture& picture, double leastWeight) {
    const Scheme& scheme = picture.scene.selectedRun().scheme;
    const bool isDod = scheme.type().hasEta();
    std::vector<Condition> conditions;
    if (isDod || scheme.type().isPlainUpwind) {
        conditions.push_back(
            {"λ", translatable("λmax − λ ≥ 0"),
             largestMonotoneLambda(meshOf(picture)) - picture.scene.problem.lambda});
        if (const Extremes felt = feltCourantNumbers(picture); felt != Extremes()) {
            conditions.push_back({"I",
                                  isDod ? translatable("1 − greatest (1 − η)ν ≥ 0")
                                        : translatable("1 − greatest ν ≥ 0"),
                                  1 - felt.greatest});
            if (const EtaRule rule = scheme.etaRule(); rule.kind == EtaRule::Fixed) {
                conditions.push_back(nearerLimitOf(rule, picture.scene));
            } else if (isDod) {
                conditions.push_back({"III", translatable("least (1 − η)ν ≥ 0"), felt.least});
            }
        }
    }
    for (Condition& condition : conditions) {
        if (std::abs(condition.value) < 1e-15) { // round-off on the edge
            condition.value = 0;
        }
    }
    conditions.push_back({"", translatable("least weight ≥ 0"), leastWeight});
    return conditions;
}

void drawMatrixPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scene& scene = picture.scene;
    const RunDetails& run = detailsOf(picture, scene.view.selectedRun);
    const QRectF body = bodyRect(canvas, area);
    drawPanelTitle(canvas, body, Text::tr("Weights of L, T and P"),
                   runLabel(scene.selectedRun(), scene));
    QRectF part(body.topLeft(), QSizeF(body.width(), 0));
    const auto next = [&](double height, double gap = 0) {
        part = {body.left(), part.bottom() + gap, body.width(), height};
        return part;
    };
    const auto addParagraph = [&](const QString& text, const TextStyle& style) {
        const double top = part.bottom() + 2;
        part = canvas.paragraph({body.left(), top, body.width(), body.bottom() - top}, text, style);
    };
    if (run.stencil) {
        const QRectF table = next(std::clamp(body.height() - 250, 80.0, 130.0));
        if (const auto small = meshOf(picture).smallCell()) {
            drawRows(canvas, picture, *run.stencil, *small, table);
        } else {
            canvas.paragraph(table, Text::tr("This ramp cuts no triangle."), {canvas.theme.ink});
        }
        next(0, 5);
        for (const Condition& condition :
             rampConditions(picture, run.analysis.leastWeight.value_or(0))) {
            drawCondition(canvas, condition, next(conditionHeight));
        }
        addParagraph(concludeOnMonotonicity(picture), {canvas.theme.ink, 15, true});
    } else {
        addParagraph(explainNoWeights(), {canvas.theme.ink});
    }
    if (run.analysis.passesVonNeumann && meshOf(picture).triangles().size() > 1) {
        drawCondition(canvas, relayCondition(run.analysis.relay), next(conditionHeight, 4));
        addParagraph(explainRelay(run.analysis), {canvas.theme.ink, 14});
    }
    addParagraph(reportOnStability(picture), {canvas.theme.accent, 14});
}

} // namespace

PanelType matrixPanel() {
    return {.panel = "matrix",
            .title = translatable("Matrix"),
            .key = Qt::Key_4,
            .place = PanelPlace::Side,
            .height = 335,
            .draw = drawMatrixPanel,
            .tab = translatable("Monotonicity")};
}

} // namespace cutcell::ramp
