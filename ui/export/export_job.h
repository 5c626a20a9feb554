#pragma once

#include "ui/export/exporter.h"

#include <QThread>

#include <atomic>

namespace cutcell {

/// An export on a thread of its own. The GUI thread only draws, one frame at a time, so the window
/// stays alive.
class ExportJob : public QObject {
    Q_OBJECT

public:
    explicit ExportJob(ExportPlan plan);
    /// Cancels, and waits until the export has cleared up.
    ~ExportJob() override;

    void cancel() { m_isCancelled = true; }
    [[nodiscard]] double progress() const { return m_progress; }

Q_SIGNALS:
    void ended(bool hasSucceeded, const QString& message);

private:
    void work();

    const ExportPlan m_plan;
    Figure m_figure;
    std::atomic<bool> m_isCancelled = false;
    std::atomic<double> m_progress = 0;
    std::unique_ptr<QThread> m_thread;
};

} // namespace cutcell
