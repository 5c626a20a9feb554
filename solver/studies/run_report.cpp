#include "solver/studies/run_report.h"

namespace cutcell {

void RunReport::addFailure(int run, const Scheme& scheme, const RunError& error) {
    const std::string notice = nameOfRun(run, scheme) + " failed: " + error.what();
    if (m_failures.insert(notice).second) {
        addNotice(notice);
    }
}

void RunReport::requireSomeRun() const {
    if (hasFailure() && !m_hasSuccess) {
        throw InputError(joined(Names(m_notices.begin(), m_notices.end()), "; "));
    }
}

} // namespace cutcell
