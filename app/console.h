#pragma once

#include "solver/input/input_error.h"

#include <string_view>

namespace cutcell {

/// Writes to standard output. Throws if that fails, as on a full disk.
void print(std::string_view text);

/// Writes a line to standard error, behind the program's name.
void printNotice(std::string_view message);

/// Writes what the readers had to say about the input to standard error.
void printWarnings(const InputWarnings& warnings);

} // namespace cutcell
