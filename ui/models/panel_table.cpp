#include "solver/line/line_model.h"
#include "solver/ramp/ramp_model.h"
#include "ui/panels/panel.h"

namespace cutcell {

// Each is defined in the file of its name, in ui/panels/shared or in the folder of its model.
PanelType mapPanel();
PanelType historyPanel();
PanelType convergencePanel();
PanelType sweepPanel();

namespace line {
PanelType solutionPanel();
PanelType closeupPanel();
PanelType characteristicsPanel();
PanelType matrixPanel();
PanelType mapPanel();
PanelType spectrumPanel();
PanelType flowPanel();
PanelType spacetimePanel();
} // namespace line

namespace ramp {
PanelType solutionPanel();
PanelType closeupPanel();
PanelType characteristicsPanel();
PanelType matrixPanel();
PanelType alongPanel();
} // namespace ramp

// A new name goes last. A model takes the first entry of a name that serves it.
const std::vector<PanelType>& panelTable() {
    const auto only = [](const Model& model, PanelType type) {
        type.model = &model;
        return type;
    };
    static const std::vector table{
        only(line::model(), line::solutionPanel()),
        only(ramp::model(), ramp::solutionPanel()),
        only(line::model(), line::closeupPanel()),
        only(ramp::model(), ramp::closeupPanel()),
        only(line::model(), line::characteristicsPanel()),
        only(ramp::model(), ramp::characteristicsPanel()),
        only(line::model(), line::matrixPanel()),
        only(ramp::model(), ramp::matrixPanel()),
        only(line::model(), line::mapPanel()),
        mapPanel(),
        only(line::model(), line::spectrumPanel()),
        historyPanel(),
        convergencePanel(),
        only(line::model(), line::flowPanel()),
        only(line::model(), line::spacetimePanel()),
        only(ramp::model(), ramp::alongPanel()),
        sweepPanel(),
    };
    return table;
}

} // namespace cutcell
