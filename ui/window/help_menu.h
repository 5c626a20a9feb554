#pragma once

#include <QMenuBar>

namespace cutcell {

/// Adds the Help menu: the list of keys, which is read off the other menus, and the About box.
QMenu* addHelpMenu(QMenuBar& menus);

} // namespace cutcell
