#include "ui/models/looks.h"
#include "ui/panels/line/parts/line_picture.h"
#include "ui/panels/run_names.h"
#include "ui/text/text.h"

namespace cutcell::line {

namespace {

QStringList parametersOfLine(const Problem& problem) {
    return {"α = " + shortNumber(problem.alpha()), "λ = " + numberNearOne(problem.lambda),
            "N = " + QString::number(problem.cells)};
}

/// 1 − κα/λ as the paper writes it.
QString etaOnLine(double kappa) {
    if (kappa == 0) {
        return "1";
    }
    if (kappa == 0.5) {
        return "1 − α/(2λ)";
    }
    const QString factor = std::abs(kappa) == 1 ? "" : kappaNumber(std::abs(kappa));
    return QString("1 %1 %2α/λ").arg(kappa < 0 ? "+" : "−", factor);
}

void zoomInOnCut(Scene& scene) {
    const Mesh mesh(scene.problem);
    const double length = scene.view.xZoom.value_or(Interval()).length() / 2;
    const double low = std::clamp(mesh.centre(mesh.smallCell()) - length / 2, 0.0, 1 - length);
    if (const Interval closer{low, low + length}; closer.isDrawable()) {
        scene.view.xZoom = closer;
    }
}

} // namespace

ModelLook look() {
    return {.model = &model(),
            .title = translatable("Line"),
            .question = translatable(
                "A wave meets the small cell k₁. Which runs stay between min and max?"),
            .smallCell = cellName(offset::cut),
            .parameterTexts = parametersOfLine,
            .etaFormula = etaOnLine,
            .etaInKappa = "1 − κα/λ",
            .hasManySmallCells = false,
            .explainRun =
                [](const Picture& picture) { return explainChoice(selectedAnalysis(picture)); },
            .captionOfSlowMotion = captionOfSlowMotion,
            // After a whole period, a frozen cell would be right by accident.
            .convergence = {{10, 20, 40, 80, 160}, 0.75},
            .zoomInOnSmallCell = zoomInOnCut,
            .cellNames = {"k-2", "k-1", "k1", "k2", "k+1"},
            .analysisOf = analysisOf};
}

} // namespace cutcell::line
