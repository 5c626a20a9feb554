#pragma once

#include "solver/threads/worker.h"
#include "ui/compute/doorbell.h"
#include "ui/export/exporter.h"

#include <QThread>

#include <future>

namespace cutcell {

/// An export on a thread of its own. The GUI thread only draws, one frame at a time, so the window
/// stays alive. The thread is one of Qt's, since ffmpeg's QProcess needs that.
class ExportJob : public QThread {
    Q_OBJECT

public:
    explicit ExportJob(ExportPlan plan);
    /// Cancels, and waits until the export has cleared up.
    ~ExportJob() override;

    /// Keeps the files from being put in place, until release() or cancel(). False if it is too
    /// late for that.
    [[nodiscard]] bool hold();
    void release();
    /// Unless it is too late, nothing will be written.
    void cancel();
    [[nodiscard]] double progress() const { return m_progress; }

Q_SIGNALS:
    void ended(bool hasSucceeded, const QString& message);

private:
    enum class Stage { Working, Held, Cancelled, Committing };
    struct Outcome {
        bool hasSucceeded;
        QString message;
    };

    // On the export's thread.
    void run() override;
    Outcome work();
    void drawOnGuiThread(const std::function<void(Figure&)>& draw);
    void waitForLeaveToCommit();

    bool changeStage(Stage from, Stage to);
    void drawIfAsked();
    void answerBell();

    const ExportPlan m_plan;
    Figure m_figure;
    std::mutex m_mutex;
    std::condition_variable m_stageChanged;
    std::atomic<Stage> m_stage = Stage::Working;
    std::atomic<double> m_progress = 0;
    Doorbell m_bell{[this] { answerBell(); }};
    Mailbox<std::packaged_task<void(Figure&)>> m_drawings{[this] { m_bell.ring(); }};
    Mailbox<Outcome> m_outcome{[this] { m_bell.ring(); }};
};

} // namespace cutcell
