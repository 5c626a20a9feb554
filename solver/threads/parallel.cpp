#include "solver/threads/parallel.h"

#include <atomic>
#include <future>
#include <vector>

namespace cutcell {

void runInParallel(std::size_t count, const std::function<void(std::size_t, const Progress&)>& work,
                   const Progress& progress) {
    /// Each has a cache line of its own, since a thread may write it at every step.
    struct alignas(64) Share {
        std::atomic<double> done = 0;
    };
    std::vector<Share> shares(count);
    std::atomic<bool> mustStop = false;
    const auto workOn = [&](std::size_t index) {
        try {
            work(index, Progress([&](double fraction) {
                     shares[index].done.store(fraction, std::memory_order_relaxed);
                     if (mustStop) {
                         throw Cancelled();
                     }
                 }));
        } catch (const Cancelled&) {
            return; // whoever stopped it has the cause
        } catch (...) {
            mustStop = true;
            throw;
        }
    };

    std::vector<std::future<void>> threads; // each waits for its thread when it goes
    try {
        for (std::size_t index = 0; index < count; ++index) {
            threads.push_back(std::async(std::launch::async, workOn, index));
        }
        for (std::future<void>& thread : threads) {
            while (thread.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready) {
                double done = 0;
                for (const Share& share : shares) {
                    done += share.done;
                }
                progress.report(done / static_cast<double>(count));
            }
            thread.get();
        }
    } catch (...) {
        mustStop = true;
        throw;
    }
}

} // namespace cutcell
