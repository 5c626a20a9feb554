#include "solver/ramp/ramp_model.h"
#include "ui/figure/plot/zoom.h"
#include "ui/models/looks.h"
#include "ui/panels/ramp/parts/ramp_picture.h"
#include "ui/panels/run_names.h"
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
    return texts << "γ = " + shortNumber(problem.cut.at("angle")) + "°";
}

QString etaOnRamp(double kappa) {
    if (kappa == 0) {
        return "1";
    }
    return kappa == 0.5
               ? "1 − 1/(2ν)"
               : QString("1 %1 %2/ν").arg(kappa < 0 ? "+" : "−", kappaNumber(std::abs(kappa)));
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

ModelLook look() {
    return {.model = &model(),
            .title = translatable("Ramp"),
            .question =
                translatable("A ramp cuts tiny triangles. Which runs stay between min and max?"),
            .smallCell = "T",
            .parameterTexts = parametersOfRamp,
            .etaFormula = etaOnRamp,
            .etaInKappa = "1 − κ/ν",
            .hasManySmallCells = true,
            .explainRun = explainRampRun,
            .convergence = {{10, 20, 40, 80}, 0.5},
            .zoomInOnSmallCell = zoomInOnTriangle,
            .cellNames = {"L", "T", "P"},
            .analysisOf = analysisOf};
}

} // namespace cutcell::ramp
