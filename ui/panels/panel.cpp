#include "ui/panels/panel.h"
#include "ui/options/model_switch.h"
#include "ui/panels/model_look.h"

namespace cutcell {

bool PanelType::canShow(const Picture& picture) const {
    return !selectedRun(picture).failure || needs == RunsNeeded::None ||
           (needs == RunsNeeded::Any && !drawnRuns(picture).empty());
}

const std::vector<PanelType>& panelTypes(const Model& model) {
    return lookOf(model).panels;
}

std::vector<const PanelType*> panelTypesOfAllModels() {
    std::vector<const PanelType*> all;
    for (const Model* const model : models()) {
        for (const PanelType& type : panelTypes(*model)) {
            if (std::ranges::count(all, type.panel, &PanelType::panel) == 0) {
                all.push_back(&type);
            }
        }
    }
    std::ranges::stable_partition(
        all, [](const PanelType* type) { return type->place != PanelPlace::Side; });
    return all;
}

const PanelType& panelType(const Scene& scene, Panel panel) {
    return *std::ranges::find(panelTypes(*scene.model), panel, &PanelType::panel);
}

std::vector<const PanelType*> panelsOnShow(const Scene& scene) {
    std::vector<const PanelType*> shown;
    for (const PanelType& type : panelTypes(*scene.model)) {
        if (scene.view.panels.contains(type.panel)) {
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
