#pragma once

#include "solver/line/analysis/analysis.h"

#include <memory>
#include <mutex>

namespace cutcell::line {

/// An analysis that one thread may compute while another looks whether it is there.
class DeferredAnalysis {
public:
    DeferredAnalysis(Problem problem, Scheme scheme)
        : m_problem(std::move(problem)), m_scheme(std::move(scheme)) {}

    /// It takes longer than a slider can wait.
    [[nodiscard]] bool isSlow() const;
    /// Until it has been computed, one that is marked as pending.
    [[nodiscard]] std::shared_ptr<const Analysis> current() const;
    void compute();

private:
    Problem m_problem;
    Scheme m_scheme;
    mutable std::mutex m_mutex;
    std::shared_ptr<const Analysis> m_analysis;
};

} // namespace cutcell::line
