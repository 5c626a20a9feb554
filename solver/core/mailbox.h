#pragma once

#include <functional>
#include <mutex>
#include <optional>
#include <utility>

namespace cutcell {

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
