#pragma once

#include "ui/compute/background_task.h"

namespace cutcell {

/// Keeps a set of studies up to date, each kind on a thread of its own.
class LiveStudies {
public:
    explicit LiveStudies(std::function<void()> changed) : m_changed(std::move(changed)) {}

    /// At most one of each kind. Any other kind stops.
    void ask(const std::vector<Study>& studies) {
        for (const Study& study : studies) {
            const auto compute = [memory =
                                      StudyMemory()](const Study& asked, const Progress& progress,
                                                     const Preview<std::any>& preview) mutable {
                return asked.compute(memory, progress, preview);
            };
            m_tasks.try_emplace(study.kind(), compute, m_changed, Worker::Priority::Low);
        }
        for (auto& [kind, task] : m_tasks) {
            const auto study = std::ranges::find(studies, kind, &Study::kind);
            task.ask(study != studies.end() ? std::optional(*study) : std::nullopt);
        }
    }

    /// An answer is old unless its request is among those that a figure has `wanted`. For a
    /// control it is old once the next one is overdue.
    [[nodiscard]] StudyAnswers answers(const std::optional<std::vector<Study>>& wanted = {}) const {
        StudyAnswers answers;
        for (const auto& [kind, task] : m_tasks) {
            if (const auto& answer = task.answer()) {
                answers.set(*answer, wanted ? std::ranges::count(*wanted, answer->request) == 0
                                            : task.isOverdue());
            }
        }
        return answers;
    }

    /// How far one of the pending studies is; none if all are done.
    [[nodiscard]] std::optional<double> progress() const {
        for (const auto& [kind, task] : m_tasks) {
            if (task.isPending()) {
                return task.progress();
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] bool awaitsQuickStudy() const {
        return std::ranges::any_of(m_tasks, [](const auto& entry) {
            return entry.second.isPending() && entry.second.isQuick();
        });
    }

private:
    using Task = BackgroundTask<Study, std::any>;

    std::function<void()> m_changed;
    std::unordered_map<std::type_index, Task> m_tasks;
};

} // namespace cutcell
