#pragma once

#include <QAction>

namespace cutcell {

/// Applies the theme and the text size that were last chosen, and returns the actions that change
/// them.
QList<QAction*> setUpAppearance(QWidget& window);

} // namespace cutcell
