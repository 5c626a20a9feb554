#include "ui/controls/controls.h"
#include "ui/widgets/widgets.h"

#include <QFrame>
#include <QProgressBar>

namespace cutcell {

void addStatusOverlay(const Document& document, const LiveSolver& solver, QWidget* figure) {
    auto* const overlay = new QFrame(figure);
    QLabel* const message = plainLabel();
    auto* const bar = new QProgressBar;
    auto* const timer = new QTimer(overlay);
    overlay->setFrameShape(QFrame::StyledPanel);
    overlay->setAutoFillBackground(true);
    overlay->setLayout(columnOf({message, bar}));
    overlay->layout()->setContentsMargins(12, 8, 12, 10);
    overlay->hide();
    bar->setAccessibleName(Text::tr("Progress"));
    timer->setInterval(200); // quicker work is not worth a flicker

    const auto refresh = [=, &solver] {
        const bool isBusy = solver.isFramePending();
        if (!isBusy) {
            timer->stop();
        }
        overlay->setVisible(isBusy || !solver.error().isEmpty());
        if (overlay->isHidden()) {
            return;
        }
        message->setText(isBusy ? Text::tr("Computing…")
                                : Text::tr("No picture: %1.").arg(solver.error()));
        bar->setVisible(isBusy);
        bar->setValue(qRound(100 * solver.frameProgress()));
        const int width = std::min(figure->width(), 24 * overlay->fontMetrics().height());
        overlay->setGeometry((figure->width() - width) / 2, figure->height() / 3, width,
                             overlay->heightForWidth(width));
    };
    QObject::connect(timer, &QTimer::timeout, overlay, refresh);
    QObject::connect(&solver, &LiveSolver::pictureChanged, overlay, [=, &solver] {
        timer->start();
        if (!solver.isFramePending()) {
            refresh();
        }
    });
    follow(document, overlay, [timer](const Scene&) {
        if (!timer->isActive()) {
            timer->start();
        }
    });
}

} // namespace cutcell
