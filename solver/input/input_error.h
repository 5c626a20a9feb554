#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace cutcell {

/// A mistake in what the user typed or saved. The message names the value and what is allowed.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Collects the warnings that readers give on this thread while it lives. A warning is about input
/// that was accepted but may have been meant another way; it names both readings.
class InputWarnings {
public:
    /// While it lives, `place` stands in front of each new warning.
    class Place {
    public:
        explicit Place(std::string_view place);
        ~Place();
        Place(const Place&) = delete;
        Place& operator=(const Place&) = delete;
    };

    InputWarnings();
    ~InputWarnings();
    InputWarnings(const InputWarnings&) = delete;
    InputWarnings& operator=(const InputWarnings&) = delete;

    [[nodiscard]] const std::vector<std::string>& messages() const { return m_messages; }

    /// Hands a warning to the innermost collector. Without one, the warning is dropped.
    static void add(const std::string& message);

private:
    InputWarnings* m_outer;
    std::vector<std::string> m_places;
    std::vector<std::string> m_messages;
};

/// Calls `read`, and puts `place` (an option, a key, a file) in front of any InputError or warning.
template <typename Read>
auto readAt(std::string_view place, const Read& read) {
    const InputWarnings::Place warningsAt(place);
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(std::string(place) + ": " + error.what());
    }
}

} // namespace cutcell
