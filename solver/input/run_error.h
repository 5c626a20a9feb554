#pragma once

#include "solver/input/input_error.h"

#include <optional>

namespace cutcell {

/// One run cannot be computed. The others can, so whatever handles several runs goes on with them.
class RunError : public InputError {
public:
    RunError(std::string_view brief, const std::string& message)
        : InputError(message), m_brief(brief) {}

    /// Two words or so, for the run's row in a legend or a list.
    [[nodiscard]] std::string_view brief() const { return m_brief; }

private:
    std::string_view m_brief; // a literal
};

/// Does the work of one run, and returns what stopped it, if anything.
template <typename Work>
std::optional<RunError> failureOf(const Work& work) {
    try {
        work();
        return std::nullopt;
    } catch (const RunError& error) {
        return error;
    }
}

} // namespace cutcell
