#include "ui/figure/panel_table.h"

namespace cutcell {

// Each is defined in the file of its name.
PanelType solutionPanel();
PanelType closeUpPanel();
PanelType flowPanel();
PanelType characteristicsPanel();
PanelType spaceTimePanel();
PanelType matrixPanel();
PanelType mapPanel();
PanelType spectrumPanel();
PanelType historyPanel();
PanelType convergencePanel();

const std::vector<PanelType>& panelTypes() {
    static const std::vector<PanelType> table{
        solutionPanel(),  closeUpPanel(),    flowPanel(), characteristicsPanel(),
        spaceTimePanel(), matrixPanel(),     mapPanel(),  spectrumPanel(),
        historyPanel(),   convergencePanel()};
    return table;
}

const PanelType& panelType(Panel panel) {
    return *std::ranges::find(panelTypes(), panel, &PanelType::panel);
}

std::vector<const PanelType*> panelsOnShow(const Scene& scene) {
    std::vector<const PanelType*> shown;
    for (const PanelType& type : panelTypes()) {
        if (type.model == scene.model && scene.view.panels.contains(type.panel)) {
            shown.push_back(&type);
        }
    }
    return shown;
}

std::vector<Study> studiesOfPanels(const Scene& scene) {
    std::vector<Study> studies;
    for (const PanelType* const type : panelsOnShow(scene)) {
        if (const auto study = type->study != nullptr ? type->study(scene) : std::nullopt) {
            studies.push_back(*study);
        }
    }
    return studies;
}

bool showsSidePanel(const Scene& scene) {
    return std::ranges::count(panelsOnShow(scene), PanelPlace::Side, &PanelType::place) > 0;
}

} // namespace cutcell
