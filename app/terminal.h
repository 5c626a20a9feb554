#pragma once

#include <QStringList>

#include <span>
#include <string_view>
#include <system_error>

// What differs between systems in a program's arguments and output. Text is UTF-8 on all of them,
// and a line ends in \n.

namespace cutcell {

enum class Stream { Output, Error };

/// The arguments behind the program's name.
QStringList readArguments(std::span<char*> arguments);

/// The error is std::errc::broken_pipe if the reader has gone.
std::error_code writeTo(Stream stream, std::string_view text);

bool isTerminal(Stream stream);

/// Shows why the program ends, if it was started with nowhere to write that to.
void showIfUnseen(std::string_view failure);

} // namespace cutcell
