#pragma once

#include "ui/panels/panel.h"

namespace cutcell {

// The panels that every model has. Each is defined in the file of its name.

PanelType mapPanel();
PanelType historyPanel();
PanelType convergencePanel();

} // namespace cutcell
