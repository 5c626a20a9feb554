#pragma once

#include "ui/document/document.h"

#include <QAction>

namespace cutcell {

/// The commands that change how the scene is shown.
struct ViewActions {
    ViewActions(Document& document, QWidget& window);

    QAction* grid;
    QAction* trueScale;
    QAction* resetZoom;
    QList<QAction*> others;
};

} // namespace cutcell
