#include "solver/threads/worker.h"

#ifdef __linux__
#include <sys/resource.h>
#elif defined(_WIN32)
#include <windows.h>
#endif

namespace cutcell {
namespace {

void lowerPriorityOfThisThread() {
#ifdef __linux__ // there a nice value belongs to one thread, and elsewhere to the whole process
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + 12);
#elif defined(_WIN32)
    SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_LOWEST);
#endif
}

} // namespace

Worker::Worker(Clock::duration grace, Priority priority)
    : m_grace(grace), m_thread([this, priority] { serve(priority); }) {}

Worker::~Worker() {
    {
        const std::scoped_lock lock(m_mutex);
        m_isClosing = true;
    }
    m_wakeUp.notify_one();
    m_thread.join();
}

void Worker::submit(Job job) {
    {
        const std::scoped_lock lock(m_mutex);
        m_waiting = std::move(job);
        m_isSuperseded = true;
    }
    m_wakeUp.notify_one();
}

bool Worker::isBusy() const {
    const std::scoped_lock lock(m_mutex);
    return m_isRunning || m_waiting;
}

void Worker::serve(Priority priority) {
    if (priority == Priority::Low) {
        lowerPriorityOfThisThread();
    }
    while (true) {
        Job job;
        {
            std::unique_lock lock(m_mutex);
            m_isRunning = false;
            m_wakeUp.wait(lock, [this] { return m_waiting || m_isClosing; });
            if (m_isClosing) {
                return;
            }
            job = std::exchange(m_waiting, nullptr);
            m_isRunning = true;
            m_isSuperseded = false;
        }
        m_progress = 0;
        const Clock::time_point sparedUntil = Clock::now() + m_grace;
        try {
            job(Progress([&](double fraction) {
                m_progress = fraction;
                if (m_isClosing || (m_isSuperseded && Clock::now() >= sparedUntil)) {
                    throw Cancelled();
                }
            }));
        } catch (const Cancelled&) {
            continue;
        }
    }
}

} // namespace cutcell
