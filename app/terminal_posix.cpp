#include "app/terminal.h"

#include <cerrno>
#include <cstdio>

#include <unistd.h>

namespace cutcell {
namespace {

std::FILE* fileOf(Stream stream) {
    return stream == Stream::Output ? stdout : stderr;
}

} // namespace

QStringList readArguments(std::span<char*> arguments) {
    QStringList words;
    for (const char* const word : arguments.subspan(1)) {
        words << QString::fromLocal8Bit(word);
    }
    return words;
}

std::error_code writeTo(Stream stream, std::string_view text) {
    std::FILE* const file = fileOf(stream);
    if (std::fwrite(text.data(), 1, text.size(), file) != text.size() || std::fflush(file) != 0) {
        return {errno, std::generic_category()};
    }
    return {};
}

bool isTerminal(Stream stream) {
    return isatty(fileno(fileOf(stream))) != 0;
}

// Standard error is always there, and a desktop keeps it in its log.
void showIfUnseen(std::string_view /*failure*/) {}

} // namespace cutcell
