#pragma once

#include "solver/background/mailbox.h"
#include "solver/background/worker.h"

#include <QObject>

#include <memory>

namespace cutcell {

/// Keeps one kind of result up to date on a thread of its own. The GUI thread asks, is called
/// back when there is an answer, and keeps the previous one meanwhile.
template <typename Request, typename Result>
class BackgroundTask {
public:
    /// Shows a rough result while the work goes on.
    using Preview = std::function<void(Result)>;
    using Compute = std::function<Result(const Request&, const Progress&, const Preview&)>;

    struct Answer {
        Request request;
        std::shared_ptr<const Result> result; ///< null if it failed
        QString error;
        bool isFinal;
    };

    BackgroundTask(Compute compute, std::function<void()> answered)
        : m_compute(std::move(compute)), m_answered(std::move(answered)), m_mailbox([this] {
              QMetaObject::invokeMethod(&m_guiThread, [this] { fetch(); }, Qt::QueuedConnection);
          }) {}

    /// Asking the same again costs nothing. Asking for nothing stops the work and drops the answer.
    void ask(const std::optional<Request>& request) {
        if (request == m_asked) {
            return;
        }
        m_asked = request;
        if (!request) {
            m_answer.reset();
        }
        m_worker.submit([this, request](const Progress& progress) {
            if (request) {
                answerInBackground(*request, progress);
            }
        });
    }

    [[nodiscard]] const std::optional<Answer>& answer() const { return m_answer; }
    [[nodiscard]] std::shared_ptr<const Result> result() const {
        return m_answer ? m_answer->result : nullptr;
    }
    [[nodiscard]] bool isPending() const {
        return m_asked && !(m_answer && m_answer->isFinal && m_answer->request == *m_asked);
    }
    [[nodiscard]] double progress() const { return m_worker.progress(); }

private:
    void answerInBackground(const Request& request, const Progress& progress) {
        const auto post = [&](Result result, bool isFinal) {
            m_mailbox.post(
                {request, std::make_shared<const Result>(std::move(result)), {}, isFinal});
        };
        try {
            post(m_compute(request, progress, [&](Result rough) { post(std::move(rough), false); }),
                 true);
        } catch (const Cancelled&) {
            throw;
        } catch (const std::exception& error) {
            m_mailbox.post({request, nullptr, QString::fromUtf8(error.what()), true});
        }
    }

    void fetch() {
        if (auto latest = m_mailbox.fetch(); latest && m_asked) {
            m_answer = std::move(latest);
            m_answered();
        }
    }

    Compute m_compute;
    std::function<void()> m_answered;
    std::optional<Request> m_asked;
    std::optional<Answer> m_answer;
    QObject m_guiThread;
    Mailbox<Answer> m_mailbox;
    Worker m_worker{std::chrono::milliseconds(60)}; // last, so that it stops before the rest goes
};

} // namespace cutcell
