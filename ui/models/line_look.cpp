#include "ui/panels/line/parts/line_picture.h"
#include "ui/panels/model_look.h"
#include "ui/panels/run_names.h"
#include "ui/panels/shared/why_panels.h"
#include "ui/text/text.h"

namespace cutcell::line {

// Each is defined in the file of its name.
PanelType solutionPanel();
PanelType closeupPanel();
PanelType flowPanel();
PanelType characteristicsPanel();
PanelType spacetimePanel();
PanelType matrixPanel();
PanelType mapPanel();
PanelType spectrumPanel();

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

LegendKeys legendKeysOfLine(const Scene& scene) {
    const bool hasSolution = scene.view.panels.contains(Panel("solution"));
    return {.hasLines = hasSolution && scene.view.layout == Layout::Overlay,
            .hasBars = scene.view.panels.contains(Panel("closeup")),
            .hasExact = hasSolution};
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
    return {.model = &line::model(),
            .title = Text::tr("Line"),
            .question =
                Text::tr("A wave meets the small cell k₁. Which runs stay between min and max?"),
            .smallCell = cellName(offset::cut),
            .panels = {solutionPanel(), closeupPanel(), flowPanel(), characteristicsPanel(),
                       spacetimePanel(), matrixPanel(), mapPanel(), spectrumPanel(), historyPanel(),
                       convergencePanel()},
            .parameterTexts = parametersOfLine,
            .etaFormula = etaOnLine,
            .etaInKappa = "1 − κα/λ",
            .hasManySmallCells = false,
            .explainRun =
                [](const Picture& picture) { return explainChoice(selectedAnalysis(picture)); },
            .legendKeys = legendKeysOfLine,
            // After a whole period, a frozen cell would be right by accident.
            .convergence = {{10, 20, 40, 80, 160}, 0.75, Text::tr("at βt = 0.75")},
            .zoomInOnSmallCell = zoomInOnCut,
            .farthestNamedCell = offset::farRight};
}

} // namespace cutcell::line
