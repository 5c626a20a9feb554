#pragma once

#include "solver/threads/worker.h"
#include "ui/compute/doorbell.h"
#include "ui/panels/picture.h"
#include "ui/text/text.h"

#include <QTimer>

namespace cutcell {

/// Keeps one kind of result up to date on a thread of its own. The GUI thread asks, is called
/// back when there is an answer or when one is overdue, and keeps the previous one meanwhile.
template <typename Request, typename Result>
class BackgroundTask {
public:
    using Compute = std::function<Result(const Request&, const Progress&, const Preview<Result>&)>;

    BackgroundTask(Compute compute, std::function<void()> changed,
                   Worker::Priority priority = Worker::Priority::Usual)
        : m_compute(std::move(compute)), m_changed(std::move(changed)),
          m_worker(std::chrono::milliseconds(60), priority) {
        m_patience.setSingleShot(true);
        m_patience.setInterval(std::chrono::milliseconds(100));
        QObject::connect(&m_patience, &QTimer::timeout, m_changed);
    }

    /// Asking the same again costs nothing. Asking for nothing stops the work and drops the answer.
    void ask(const std::optional<Request>& request) {
        if (request == m_asked) {
            return;
        }
        if (!isPending()) {
            m_patience.start();
        }
        m_asked = request;
        if (!request) {
            m_answer.reset();
            m_patience.stop();
        }
        m_worker.submit([this, request](const Progress& progress) {
            if (request) {
                answerInBackground(*request, progress);
            }
        });
    }

    [[nodiscard]] const std::optional<Answer<Request, Result>>& answer() const { return m_answer; }
    [[nodiscard]] bool isPending() const {
        return m_asked && (isOld() || (m_answer && !m_answer->isFinal));
    }
    /// The answer has been that of an earlier request for long enough to be seen. Marking it at
    /// once would make a control flicker under a moving slider.
    [[nodiscard]] bool isOverdue() const { return m_asked && isOld() && !m_patience.isActive(); }
    /// The last answer took less than a screen's refresh.
    [[nodiscard]] bool isQuick() const { return m_isQuick; }
    [[nodiscard]] double progress() const { return m_worker.progress(); }

private:
    [[nodiscard]] bool isOld() const { return !m_answer || m_answer->request != m_asked; }

    void answerInBackground(const Request& request, const Progress& progress) {
        const auto start = Worker::Clock::now();
        const auto preview = [&](Result rough) {
            m_mailbox.post({.request = request,
                            .result = std::make_shared<const Result>(std::move(rough)),
                            .isFinal = false});
        };
        try {
            auto result = std::make_shared<const Result>(m_compute(request, progress, preview));
            m_isQuick = Worker::Clock::now() - start < std::chrono::milliseconds(10);
            m_mailbox.post({request, std::move(result)});
        } catch (const Cancelled&) {
            throw;
        } catch (const std::exception& error) {
            m_mailbox.post({request, nullptr, causeOf(error)});
        }
    }

    void fetch() {
        if (auto latest = m_mailbox.fetch(); latest && m_asked) {
            m_answer = std::move(latest);
            if (!isPending()) {
                m_patience.stop();
            }
            m_changed();
        }
    }

    Compute m_compute;
    std::function<void()> m_changed;
    std::optional<Request> m_asked;
    std::optional<Answer<Request, Result>> m_answer;
    std::atomic<bool> m_isQuick = false;
    QTimer m_patience;
    Doorbell m_bell{[this] { fetch(); }};
    Mailbox<Answer<Request, Result>> m_mailbox{[this] { m_bell.ring(); }};
    Worker m_worker; // last, so that it stops before the rest goes
};

} // namespace cutcell
