#include "ui/export/job.h"

#include "ui/text/text.h"

namespace cutcell {

ExportJob::ExportJob(ExportPlan plan) : m_plan(std::move(plan)) {
    start();
}

ExportJob::~ExportJob() {
    cancel();
    while (!wait(1)) {
        drawIfAsked(); // the thread may be waiting for that
    }
    const std::scoped_lock afterItsEnd(m_mutex);
}

void ExportJob::run() {
    Outcome outcome = work();
    // The destructor takes this lock too, since ThreadSanitizer does not see QThread::wait().
    const std::scoped_lock lock(m_mutex);
    m_outcome.post(std::move(outcome));
}

bool ExportJob::hold() {
    return changeStage(Stage::Working, Stage::Held);
}

void ExportJob::release() {
    changeStage(Stage::Held, Stage::Working);
}

void ExportJob::cancel() {
    changeStage(Stage::Held, Stage::Cancelled);
    changeStage(Stage::Working, Stage::Cancelled);
}

/// Only if it is at the stage `from`.
bool ExportJob::changeStage(Stage from, Stage to) {
    const std::scoped_lock lock(m_mutex);
    m_stageChanged.notify_one();
    return m_stage.compare_exchange_strong(from, to);
}

void ExportJob::waitForLeaveToCommit() {
    std::unique_lock lock(m_mutex);
    m_stageChanged.wait(lock, [this] { return m_stage != Stage::Held; });
    if (m_stage == Stage::Cancelled) {
        throw Cancelled();
    }
    m_stage = Stage::Committing;
}

/// The task catches what `draw` throws, which must not enter Qt's event loop, and hands it back.
void ExportJob::drawOnGuiThread(const std::function<void(Figure&)>& draw) {
    std::packaged_task<void(Figure&)> task(std::cref(draw));
    std::future<void> drawn = task.get_future();
    m_drawings.post(std::move(task));
    drawn.get();
}

void ExportJob::drawIfAsked() {
    if (auto task = m_drawings.fetch()) {
        (*task)(m_figure);
    }
}

void ExportJob::answerBell() {
    drawIfAsked();
    if (const auto outcome = m_outcome.fetch()) {
        Q_EMIT ended(outcome->hasSucceeded, outcome->message);
    }
}

ExportJob::Outcome ExportJob::work() {
    const Progress progress([this](double fraction) {
        m_progress = std::max(m_progress.load(), fraction);
        if (m_stage == Stage::Cancelled) {
            throw Cancelled();
        }
    });
    try {
        const auto notices = runExport(
            m_plan, [this](const auto& draw) { drawOnGuiThread(draw); }, progress,
            [this] { waitForLeaveToCommit(); });
        QString message = tr("Exported to %1").arg(m_plan.path);
        for (const std::string& notice : notices) {
            message += "\n" + toQString(notice);
        }
        return {true, message};
    } catch (const Cancelled&) {
        return {false, tr("Cancelled. Nothing was written.")};
    } catch (const std::exception& error) {
        return {false, tr("The export failed: %1.").arg(causeOf(error))};
    }
}

} // namespace cutcell
