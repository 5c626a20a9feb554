#pragma once

#include "solver/studies/swept_run.h"

namespace cutcell {

/// Some runs of a problem, and the one number that a sweep moves.
struct SweepSetup {
    const Model* model = nullptr;
    Problem problem{};
    std::vector<Scheme> schemes{};
    std::optional<int> lastStep{}; ///< none: one period
    std::string key{}; ///< a parameter, or a key of all the schemes; if empty, nothing moves
    SweepNeeds needs{};

    [[nodiscard]] Problem problemAt(double value) const;
    [[nodiscard]] Scheme schemeAt(const Scheme& scheme, double value) const;

    bool operator==(const SweepSetup&) const = default;
};

/// For each value, a row for each scheme. In a rough result some values have no rows yet.
using SweepRows = std::vector<std::vector<SweepRow>>;

/// Computes a sweep on all cores. Where memory allows, it keeps the runs where they stand, so the
/// same sweep one step later costs one step. For one caller at a time.
class Sweeper {
public:
    /// The values are taken from coarse to fine, and `preview` gets what there is if that is slow.
    /// It and `progress` are called on this thread only.
    SweepRows solve(const SweepSetup& setup, const std::vector<double>& values, int step,
                    const Progress& progress = {},
                    const std::function<void(const SweepRows&)>& preview = {});

private:
    /// The values that one thread computes. They can share a problem, since no other touches them.
    struct Lane {
        std::vector<std::size_t> places; ///< among the values
        std::shared_ptr<SweptProblem> problem{};
        std::map<std::size_t, std::vector<SweptRun>> runs{}; ///< by place
    };

    void startOver(const SweepSetup& setup, const std::vector<double>& values);
    std::vector<SweepRow> solveValue(Lane& lane, std::size_t place, int step,
                                     const Progress& progress) const;

    SweepSetup m_setup;
    std::vector<double> m_values;
    std::vector<Lane> m_lanes;
    bool m_keepsRuns = false;
};

} // namespace cutcell
