#pragma once

#include "ui/json/json_writing.h"
#include "ui/panels/picture.h"

namespace cutcell {

/// What the convergence panel measures.
struct ConvergenceSetup {
    std::vector<int> meshes;
    double travel; ///< βt
};

/// All that is particular to a model in the figure and in the window, besides its panels.
struct ModelLook {
    const Model* model;
    std::string_view title;
    std::string_view question; ///< beside a scene that has no text of its own
    QString smallCell;         ///< its name
    /// "α = 0.001", "λ = 0.4" and so on.
    QStringList (*parameterTexts)(const Problem&);
    /// η as a formula, for a κ.
    QString (*etaFormula)(double kappa);
    QString etaInKappa;     ///< the same with κ as a symbol
    bool hasManySmallCells; ///< then η differs among them, and a run is named by its κ
    /// What the selected run does, in a sentence that a lecturer could say.
    QString (*explainRun)(const Picture&);
    QString (*captionOfSlowMotion)(const Picture&) = nullptr; ///< if the model has that
    ConvergenceSetup convergence;
    void (*zoomInOnSmallCell)(Scene&);
    /// In a file, of the cells that View::selectedCell reaches. The small cell is in the middle.
    Names cellNames;
    /// What `analyze` prints of a run, behind its name.
    json::Members (*analysisOf)(const Scene&, const Scheme&);

    [[nodiscard]] int farthestNamedCell() const { return static_cast<int>(cellNames.size() / 2); }
};

/// It is defined in ui/models.
const ModelLook& lookOf(const Model& model);

} // namespace cutcell
