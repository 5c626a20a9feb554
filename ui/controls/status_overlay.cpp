#include "ui/controls/status_overlay.h"

#include "ui/widgets/widgets.h"

namespace cutcell {

StatusOverlay::StatusOverlay(const Document& document, const LiveSolver& solver, QWidget* figure)
    : QFrame(figure), m_solver(solver), m_message(plainLabel()) {
    setFrameShape(StyledPanel);
    setAutoFillBackground(true);
    setLayout(columnOf({m_message, m_bar}));
    layout()->setContentsMargins(12, 8, 12, 10);
    m_bar->setAccessibleName(tr("Progress"));
    hide();

    m_timer.setInterval(200); // quicker work is not worth a flicker
    connect(&m_timer, &QTimer::timeout, this, &StatusOverlay::refresh);
    connect(&solver, &LiveSolver::pictureChanged, this, [this] {
        m_timer.start();
        if (!m_solver.isFramePending()) {
            refresh();
        }
    });
    follow(document, this, [this](const Scene&) {
        if (!m_timer.isActive()) {
            m_timer.start();
        }
    });
}

void StatusOverlay::refresh() {
    const bool isBusy = m_solver.isFramePending();
    if (!isBusy) {
        m_timer.stop();
    }
    setVisible(isBusy || !m_solver.error().isEmpty());
    if (!isHidden()) {
        m_message->setText(isBusy ? tr("Computing…") : tr("No picture: %1.").arg(m_solver.error()));
        m_bar->setVisible(isBusy);
        m_bar->setValue(qRound(100 * m_solver.frameProgress()));
        const int wide = std::min(parentWidget()->width(), 24 * fontMetrics().height());
        setGeometry((parentWidget()->width() - wide) / 2, parentWidget()->height() / 3, wide,
                    heightForWidth(wide));
    }
}

} // namespace cutcell
