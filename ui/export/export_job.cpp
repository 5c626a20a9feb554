#include "ui/export/export_job.h"

#include "ui/figure/text.h"

namespace cutcell {

ExportJob::ExportJob(ExportPlan plan)
    : m_plan(std::move(plan)), m_thread(QThread::create([this] { work(); })) {
    m_thread->start();
}

ExportJob::~ExportJob() {
    cancel();
    disconnect();
    while (!m_thread->wait(1)) {
        QCoreApplication::sendPostedEvents(this); // the thread may be waiting for us to draw
    }
}

void ExportJob::work() {
    const WithFigure onGuiThread = [this](const auto& draw) {
        QMetaObject::invokeMethod(this, [&] { draw(m_figure); }, Qt::BlockingQueuedConnection);
    };
    const Progress progress([this](double fraction) {
        m_progress = std::max(m_progress.load(), fraction);
        if (m_isCancelled) {
            throw Cancelled();
        }
    });
    bool hasSucceeded = false;
    QString message = tr("Exported to %1").arg(m_plan.path);
    try {
        for (const std::string& notice : runExport(m_plan, onGuiThread, progress)) {
            message += "\n" + toQString(notice);
        }
        hasSucceeded = true;
    } catch (const Cancelled&) {
        message = tr("Cancelled. Nothing was written.");
    } catch (const std::exception& error) {
        message = tr("The export failed: %1.").arg(QString::fromUtf8(error.what()));
    }
    QMetaObject::invokeMethod(
        this, [=, this] { Q_EMIT ended(hasSucceeded, message); }, Qt::QueuedConnection);
}

} // namespace cutcell
