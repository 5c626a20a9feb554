#include "solver/ramp/ramp_model.h"
#include "ui/figure/plot/zoom.h"
#include "ui/panels/model_look.h"
#include "ui/panels/ramp/parts/ramp_wording.h"
#include "ui/panels/ramp/ramp_panels.h"
#include "ui/panels/run_names.h"
#include "ui/panels/shared/why_panels.h"
#include "ui/text/text.h"

namespace cutcell::ramp {
namespace {

/// α is that of the triangle on show, which a ramp that was placed by its start merely happens to
/// have.
QStringList parametersOfRamp(const Problem& problem) {
    const Mesh mesh(problem);
    QStringList texts;
    if (const auto small = mesh.smallCell()) {
        const auto given = problem.value("alpha");
        const bool isCutDown = given > mesh.slope() / 2;
        const QString alpha = "α = " + shortNumber(mesh.fractionOf(*small), given ? 4 : 2);
        texts << (isCutDown ? Text::tr("%1 (the most)").arg(alpha) : alpha);
    }
    texts << "λ = " + numberNearOne(problem.lambda) << "N = " + QString::number(problem.cells);
    return texts << Text::tr("ramp at %1°").arg(shortNumber(problem.cut.at("angle")));
}

QString etaOnRamp(double kappa) {
    if (kappa == 0) {
        return "1";
    }
    return kappa == 0.5
               ? "1 − 1/(2ν)"
               : QString("1 %1 %2/ν").arg(kappa < 0 ? "+" : "−", kappaNumber(std::abs(kappa)));
}

LegendKeys legendKeysOfRamp(const Scene& scene) {
    return {.hasLines = scene.view.panels.contains(Panel("along")),
            .hasBars = false,
            .hasExact = false};
}

void zoomInOnTriangle(Scene& scene) {
    const Mesh mesh(scene.problem);
    if (const auto small = mesh.smallCell()) {
        const double side = squareInView(scene.view).first.length() / 2;
        const Point centre =
            (small->origin() + basisOf(mesh, *small).centroid()) / mesh.cellsPerSide();
        showSquare(scene.view, {centre.x() - side / 2, centre.y() - side / 2}, side);
    }
}

} // namespace
} // namespace cutcell::ramp

namespace cutcell {

ModelLook rampLook() {
    return {.model = &ramp::model(),
            .title = Text::tr("Ramp"),
            .question =
                Text::tr("A ramp cuts tiny triangles. Which runs stay between min and max?"),
            .smallCell = "T",
            .panels = {ramp::fieldPanel(), ramp::trianglePanel(), ramp::dependencePanel(),
                       ramp::alongPanel(), ramp::rowsPanel(), mapPanel(), historyPanel(),
                       convergencePanel()},
            .parameterTexts = ramp::parametersOfRamp,
            .etaFormula = ramp::etaOnRamp,
            .etaInKappa = "1 − κ/ν",
            .hasManySmallCells = true,
            .explainRun = ramp::explainRampRun,
            .legendKeys = ramp::legendKeysOfRamp,
            .convergence = {{10, 20, 40, 80}, 0.5, Text::tr("at βt = 0.5")},
            .zoomInOnSmallCell = ramp::zoomInOnTriangle,
            .farthestNamedCell = 1};
}

} // namespace cutcell
