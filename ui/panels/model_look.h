#pragma once

#include "ui/panels/panel.h"

namespace cutcell {

/// What the legend has to explain besides the runs.
struct LegendKeys {
    bool hasLines; ///< of several runs in one plot
    bool hasBars;
    bool hasExact;
};

/// What the convergence panel measures.
struct ConvergenceSetup {
    std::vector<int> meshes;
    double travel; ///< βt
    QString remark;
};

/// All that is particular to a model in the figure.
struct ModelLook {
    const Model* model;
    QString title;
    QString question;              ///< over a scene that has no text of its own
    QString smallCell;             ///< its name
    std::vector<PanelType> panels; ///< in the order of the menu and of the figure
    /// "α = 0.001", "λ = 0.4" and so on.
    QStringList (*parameterTexts)(const Problem&);
    /// η as a formula, for a κ.
    QString (*etaFormula)(double kappa);
    QString etaInKappa;     ///< the same with κ as a symbol
    bool hasManySmallCells; ///< then η differs among them, and a run is named by its κ
    /// What the selected run does, in a sentence that a lecturer could say.
    QString (*explainRun)(const Picture&);
    LegendKeys (*legendKeys)(const Scene&);
    ConvergenceSetup convergence;
    void (*zoomInOnSmallCell)(Scene&);
    int farthestNamedCell; ///< View::selectedCell goes this far each way
};

const ModelLook& lookOf(const Model& model);

} // namespace cutcell
