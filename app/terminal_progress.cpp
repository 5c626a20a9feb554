#include "app/console.h"

#include <atomic>
#include <csignal>
#include <cstdio>
#include <iostream>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace cutcell {
namespace {

constexpr int barLength = 25;

std::atomic<bool> isInterrupted = false;

void handleSignals(void (*handler)(int)) {
    for (const int number : {SIGINT, SIGTERM}) {
        std::signal(number, handler);
    }
}

} // namespace

TerminalProgress::TerminalProgress() : m_isTerminal(isatty(fileno(stderr)) != 0) {
    handleSignals([](int) { isInterrupted = true; });
}

TerminalProgress::~TerminalProgress() {
    handleSignals(SIG_DFL);
    if (m_percent >= 0) {
        std::cerr << '\r' << std::string(barLength + 8, ' ') << '\r';
    }
}

Progress TerminalProgress::progress() {
    return Progress([this](double fraction) {
        if (isInterrupted) {
            throw Cancelled();
        }
        if (const int percent = static_cast<int>(100 * fraction);
            m_isTerminal && percent > m_percent) {
            m_percent = percent;
            const int done = percent * barLength / 100;
            std::cerr << "\r[" << std::string(done, '#') << std::string(barLength - done, '.')
                      << "] " << percent << " %";
        }
    });
}

} // namespace cutcell
