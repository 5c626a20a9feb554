#pragma once

#include "ui/compute/background_task.h"

namespace cutcell {

/// Keeps a set of studies up to date, each kind on a thread of its own.
class LiveStudies {
public:
    explicit LiveStudies(std::function<void()> changed) : m_changed(std::move(changed)) {}

    /// At most one of each kind. Any other kind stops.
    void ask(const std::vector<Study>& studies);

    /// For a figure: an answer is old unless its request is among `wanted`.
    [[nodiscard]] StudyAnswers answersTo(const std::vector<Study>& wanted) const;
    /// For a control: an answer is old once the next one is overdue.
    [[nodiscard]] StudyAnswers latestAnswers() const;

    /// How far one of the pending studies is; none if all are done.
    [[nodiscard]] std::optional<double> progress() const;
    [[nodiscard]] bool awaitsQuickStudy() const;

private:
    using Task = BackgroundTask<Study, std::any>;

    std::function<void()> m_changed;
    std::unordered_map<std::type_index, Task> m_tasks;
};

} // namespace cutcell
