#pragma once

#include "ui/compute/live_solver.h"

#include <QScrollArea>

namespace cutcell {

/// The column of controls at the window's left. It scrolls when the window is too low for it.
class SidePanel : public QScrollArea {
    Q_OBJECT

public:
    SidePanel(Document& document, const LiveSolver& solver);

    [[nodiscard]] QList<QAction*> runActions() const { return m_runActions; }
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QList<QAction*> m_runActions;
};

} // namespace cutcell
