#pragma once

#include "ui/compute/live_solver.h"
#include "ui/document/document.h"

#include <QScrollArea>
#include <QWidget>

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

/// The model, α, λ, N and the initial data; and one click further β, the cut's position and the
/// steps.
QWidget* makeProblemControls(Document& document);

/// The selected run's scheme, a control for each of its keys, and a sentence on what it does.
/// All of it is built from the scheme table.
QWidget* makeSchemeControls(Document& document, const LiveSolver& solver);

/// Says how large λ may be for the selected run. While that is unstable, a button offers the λ that
/// works, and the κ too if no useful λ does alone.
QWidget* makeStabilityRow(Document& document, const LiveSolver& solver);

} // namespace cutcell
