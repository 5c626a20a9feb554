#pragma once

#include <string_view>

namespace cutcell {

/// Writes to standard output. Throws if that fails, as on a full disk.
void print(std::string_view text);

/// Writes a line to standard error, behind the program's name.
void printNotice(std::string_view message);

} // namespace cutcell
