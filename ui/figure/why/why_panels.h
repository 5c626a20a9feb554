#pragma once

#include "ui/figure/panel_table.h"

namespace cutcell {

// The panels that every model has. Each is defined in the file of its name.

PanelType mapPanel();
PanelType historyPanel();
PanelType convergencePanel();

} // namespace cutcell
