#pragma once

#include "solver/input/input_warnings.h"

#include <stdexcept>
#include <string>
#include <string_view>

namespace cutcell {

/// A mistake in what the user typed or saved. The message names the value and what is allowed.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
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
