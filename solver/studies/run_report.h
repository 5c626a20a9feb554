#pragma once

#include "solver/input/run_error.h"
#include "solver/problem/scheme.h"

#include <set>

namespace cutcell {

/// What a command or an export has to say about its runs, besides its output.
class RunReport {
public:
    void addNotice(const std::string& notice) { m_notices.push_back(notice); }
    /// A failure that comes in frame after frame is noted once. The index counts from 0.
    void addFailure(int run, const Scheme& scheme, const RunError& error) {
        const std::string notice = nameOfRun(run, scheme) + " failed: " + error.what();
        if (m_failures.insert(notice).second) {
            addNotice(notice);
        }
    }
    void addSuccess() { m_hasSuccess = true; }

    /// Does the work of one run, and notes how it ended.
    template <typename Work>
    void attempt(int run, const Scheme& scheme, const Work& work) {
        if (const auto error = failureOf(work)) {
            addFailure(run, scheme, *error);
        } else {
            addSuccess();
        }
    }

    /// The failures are among them.
    [[nodiscard]] const std::vector<std::string>& notices() const { return m_notices; }
    [[nodiscard]] bool hasFailure() const { return !m_failures.empty(); }
    /// An InputError that names the runs, if there were some and all of them failed.
    void requireSomeRun() const {
        if (hasFailure() && !m_hasSuccess) {
            throw InputError(joined(Names(m_notices.begin(), m_notices.end()), "; "));
        }
    }

private:
    std::vector<std::string> m_notices;
    std::set<std::string> m_failures;
    bool m_hasSuccess = false;
};

} // namespace cutcell
