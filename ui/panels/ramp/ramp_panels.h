#pragma once

#include "ui/panels/panel.h"

namespace cutcell::ramp {

// Each is defined in the file of its name.
PanelType fieldPanel();
PanelType trianglePanel();
PanelType dependencePanel();
PanelType alongPanel();
PanelType rowsPanel();

/// The least room of a panel that stands beside the field.
inline constexpr double narrowestBesideField = 380;

} // namespace cutcell::ramp
