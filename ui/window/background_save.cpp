#include "ui/window/background_save.h"

#include "ui/export/job.h"
#include "ui/text/text.h"
#include "ui/widgets/messages.h"

#include <QProgressDialog>
#include <QTimer>

namespace cutcell {

void saveInBackground(ExportPlan plan, QWidget& parent) {
    auto* const dialog =
        new QProgressDialog(Text::tr("Computing the table…"), Text::tr("Cancel"), 0, 100, &parent);
    dialog->setWindowTitle(Text::tr("Save the table"));
    dialog->setMinimumDuration(400);
    dialog->setAutoReset(false);
    dialog->setValue(0);

    auto* const job = new ExportJob(std::move(plan));
    job->setParent(dialog);
    auto* const timer = new QTimer(dialog);
    QObject::connect(timer, &QTimer::timeout, dialog,
                     [dialog, job] { dialog->setValue(qRound(100 * job->progress())); });
    timer->start(100);
    QObject::connect(dialog, &QProgressDialog::canceled, job, [job, timer] {
        timer->stop();
        job->cancel();
    });
    QObject::connect(job, &ExportJob::ended, dialog,
                     [dialog, timer, &parent](bool hasSucceeded, const QString& message) {
                         if (!hasSucceeded && timer->isActive()) {
                             tell(&parent, message);
                         }
                         dialog->deleteLater();
                     });
}

} // namespace cutcell
