#pragma once

#include "solver/threads/progress.h"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <thread>

namespace cutcell {

/// A background thread on which the newest job wins.
///
/// A new job replaces the one that waits and cancels the one that runs. The running job is spared
/// for its first moments, or a slider that never rests would never see a picture.
class Worker {
public:
    /// A job must let only Cancelled escape.
    using Job = std::function<void(const Progress&)>;
    using Clock = std::chrono::steady_clock;

    /// Where cores are few, work that may follow the picture must not hold the picture up.
    enum class Priority { Usual, Low };

    explicit Worker(Clock::duration grace = {}, Priority priority = Priority::Usual);
    /// Cancels the running job and waits for it to notice.
    ~Worker();
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    void submit(Job job);

    [[nodiscard]] bool isBusy() const;
    /// How far the running job is, from 0 to 1.
    [[nodiscard]] double progress() const { return m_progress; }

private:
    void serve(Priority priority);

    const Clock::duration m_grace;
    mutable std::mutex m_mutex;
    std::condition_variable m_wakeUp;
    Job m_waiting;
    bool m_isRunning = false;
    std::atomic<bool> m_isSuperseded = false;
    std::atomic<bool> m_isClosing = false;
    std::atomic<double> m_progress = 0;
    std::thread m_thread; // last, so that it starts when all else is ready
};

/// Hands the latest result from one thread to another. A result that was not fetched is replaced,
/// so a slow reader never has a queue to work off.
template <typename Result>
class Mailbox {
public:
    /// `notify` is called on the posting thread, when the box was empty.
    explicit Mailbox(std::function<void()> notify) : m_notify(std::move(notify)) {}

    void post(Result result) {
        std::unique_lock lock(m_mutex);
        const bool wasEmpty = !m_latest;
        m_latest = std::move(result);
        lock.unlock();
        if (wasEmpty) {
            m_notify();
        }
    }

    std::optional<Result> fetch() {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_latest, std::nullopt);
    }

private:
    std::function<void()> m_notify;
    std::mutex m_mutex;
    std::optional<Result> m_latest;
};

} // namespace cutcell
