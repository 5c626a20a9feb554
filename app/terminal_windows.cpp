#include "app/terminal.h"

#include <windows.h>

#include <shellapi.h>

namespace cutcell {
namespace {

bool hasJoinedTerminal = false;

HANDLE handleOf(Stream stream) {
    return GetStdHandle(stream == Stream::Output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

bool leadsSomewhere(Stream stream) {
    return GetFileType(handleOf(stream)) != FILE_TYPE_UNKNOWN;
}

std::wstring wideText(std::string_view text) {
    return QString::fromUtf8(QByteArrayView(text)).toStdWString();
}

std::error_code lastError() {
    const DWORD error = GetLastError();
    if (error == ERROR_BROKEN_PIPE || error == ERROR_NO_DATA) {
        return std::make_error_code(std::errc::broken_pipe);
    }
    return {static_cast<int>(error), std::system_category()};
}

/// `write` is WriteFile or WriteConsoleW, which may take less than they are given.
template <typename Text, typename Write>
std::error_code writeAll(Stream stream, Text text, Write write) {
    constexpr std::size_t mostAtOnce = 16384;
    while (!text.empty()) {
        const auto size = static_cast<DWORD>(std::min(text.size(), mostAtOnce));
        DWORD written = 0;
        if (write(handleOf(stream), text.data(), size, &written, nullptr) == FALSE) {
            return lastError();
        }
        text.remove_prefix(written);
    }
    return {};
}

} // namespace

// main() gets its arguments in a code page that may lack π, and with * expanded to file names.
QStringList readArguments(std::span<char*> /*arguments*/) {
    int count = 0;
    wchar_t** const wide = CommandLineToArgvW(GetCommandLineW(), &count);
    QStringList words;
    for (const wchar_t* const word : std::span(wide, count).subspan(1)) {
        words << QString::fromWCharArray(word);
    }
    LocalFree(static_cast<void*>(wide));
    return words;
}

std::error_code writeTo(Stream stream, std::string_view text) {
    // Closing a terminal ends what has joined it, so the .exe joins only when it must write.
    if (!leadsSomewhere(stream) && AttachConsole(ATTACH_PARENT_PROCESS) != FALSE) {
        hasJoinedTerminal = true;
    }
    if (isTerminal(stream)) {
        return writeAll(stream, std::wstring_view(wideText(text)), WriteConsoleW);
    }
    return writeAll(stream, text, WriteFile);
}

bool isTerminal(Stream stream) {
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) != FALSE;
}

// As when a damaged file is dropped on the program's icon. A terminal that was only joined may
// close at once.
void showIfUnseen(std::string_view failure) {
    if (hasJoinedTerminal || !leadsSomewhere(Stream::Error)) {
        MessageBoxW(nullptr, wideText(failure).c_str(), L"Cut Cell Lab", MB_ICONERROR);
    }
}

} // namespace cutcell
