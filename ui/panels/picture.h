#pragma once

#include "ui/scene/scene.h"

#include <typeindex>
#include <unordered_map>

// A study looks at more than the step on show: a map of verdicts, a history, a convergence test.
// Each kind is a request, a plain value that holds only what the result depends on:
//
//     struct SomeRequest {
//         using Result = …;
//         Result study(const Progress&) const;   // or with a Preview<Result> too
//         bool operator==(const SomeRequest&) const = default;
//     };
//
// A study that can go on from its last request names a type `Kept`, and takes a Kept& behind the
// preview. Whoever computes one request after another holds that in a StudyMemory.

namespace cutcell {

/// Shows a rough result while the work goes on.
template <typename Result>
using Preview = std::function<void(Result)>;

using StudyMemory = std::any;

/// A request of any kind.
class Study {
public:
    template <typename Request>
    explicit Study(Request request)
        : m_request(std::move(request)), m_compute(computeAs<Request>),
          m_equals([](const Study& one, const Study& other) {
              return one.as<Request>() == other.as<Request>();
          }) {}

    [[nodiscard]] std::type_index kind() const { return m_request.type(); }
    template <typename Request>
    [[nodiscard]] const Request& as() const {
        return std::any_cast<const Request&>(m_request);
    }
    [[nodiscard]] std::any compute(StudyMemory& memory, const Progress& progress,
                                   const Preview<std::any>& preview = {}) const {
        return m_compute(*this, memory, progress, preview);
    }
    bool operator==(const Study& other) const {
        return kind() == other.kind() && m_equals(*this, other);
    }

private:
    template <typename Request>
    static std::any computeAs(const Study& study, StudyMemory& memory, const Progress& progress,
                              const Preview<std::any>& preview) {
        using Result = typename Request::Result;
        const auto& request = study.as<Request>();
        if constexpr (requires { typename Request::Kept; }) {
            using Kept = typename Request::Kept;
            if (!memory.has_value()) {
                memory = std::make_shared<Kept>();
            }
            return request.study(progress, preview ? Preview<Result>(preview) : nullptr,
                                 *std::any_cast<std::shared_ptr<Kept>>(memory));
        } else if constexpr (requires { request.study(progress, Preview<Result>()); }) {
            return request.study(progress, preview ? Preview<Result>(preview) : nullptr);
        } else {
            return request.study(progress);
        }
    }

    std::any m_request;
    std::any (*m_compute)(const Study&, StudyMemory&, const Progress&, const Preview<std::any>&);
    bool (*m_equals)(const Study&, const Study&);
};

/// What came of a request: its result, or the reason why there is none.
template <typename Request, typename Result>
struct Answer {
    Request request;
    std::shared_ptr<const Result> result; ///< null if it failed
    QString error{};
    bool isFinal = true;
};

/// What is known of one kind of study. It points into the StudyAnswers that gave it.
template <typename Request>
struct Finding {
    const Request* request = nullptr; ///< the one that `result` belongs to
    const typename Request::Result* result = nullptr;
    bool isOld = false; ///< the result is that of an earlier request
    QString error{};    ///< of the present request
};

/// The latest answer to each kind of study.
class StudyAnswers {
public:
    void set(const Answer<Study, std::any>& answer, bool isOld) {
        m_entries.insert_or_assign(answer.request.kind(), Entry{answer, isOld});
    }

    template <typename Request>
    [[nodiscard]] Finding<Request> find() const {
        const auto entry = m_entries.find(typeid(Request));
        if (entry == m_entries.end()) {
            return {};
        }
        const auto& [answer, isOld] = entry->second;
        return {&answer.request.as<Request>(),
                std::any_cast<typename Request::Result>(answer.result.get()), isOld,
                isOld ? QString() : answer.error};
    }

private:
    struct Entry {
        Answer<Study, std::any> answer;
        bool isOld;
    };

    // Not a std::map: MinGW's order of types is no order once some have no linkage.
    std::unordered_map<std::type_index, Entry> m_entries;
};

/// A scene together with the numbers computed for it: all that a Figure draws.
struct Picture {
    Scene scene;
    std::shared_ptr<const Frame> frame;
    StudyAnswers studies{}; ///< those of the panels on show
};

inline const RunFrame& selectedRun(const Picture& picture) {
    return picture.frame->runs[picture.scene.view.selectedRun];
}

/// The indices of the runs that have values to show: those that are neither hidden nor failed.
inline std::vector<int> drawnRuns(const Picture& picture) {
    std::vector<int> runs = picture.scene.visibleRuns();
    std::erase_if(runs, [&](int run) { return picture.frame->runs[run].failure.has_value(); });
    return runs;
}

} // namespace cutcell
