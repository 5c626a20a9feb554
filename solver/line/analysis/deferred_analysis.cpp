#include "solver/line/analysis/deferred_analysis.h"

#include "solver/problem/keys.h"

namespace cutcell::line {

bool DeferredAnalysis::isSlow() const {
    constexpr int mostQuickRows = 70; // their eigenvalues take about a millisecond
    const int degree = degreeOf(m_scheme);
    return degree > 0 && (degree + 1) * analyzedProblem(m_problem).cells > mostQuickRows;
}

std::shared_ptr<const Analysis> DeferredAnalysis::current() const {
    const std::scoped_lock lock(m_mutex);
    if (m_analysis) {
        return m_analysis;
    }
    auto pending = std::make_shared<Analysis>();
    pending->isPending = true;
    return pending;
}

void DeferredAnalysis::compute() {
    if (current()->isPending) {
        auto analysis = std::make_shared<const Analysis>(analyze(m_problem, m_scheme));
        const std::scoped_lock lock(m_mutex);
        m_analysis = std::move(analysis);
    }
}

} // namespace cutcell::line
