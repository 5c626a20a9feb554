#pragma once

#include "ui/compute/live_solver.h"

#include <QFrame>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>

namespace cutcell {

/// Lies over the old picture while a new one takes long, or says why there will be none.
class StatusOverlay : public QFrame {
    Q_OBJECT

public:
    StatusOverlay(const Document& document, const LiveSolver& solver, QWidget* figure);

private:
    void refresh();

    const LiveSolver& m_solver;
    QLabel* m_message;
    QProgressBar* m_bar = new QProgressBar;
    QTimer m_timer;
};

} // namespace cutcell
